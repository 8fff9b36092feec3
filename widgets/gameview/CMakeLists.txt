target_sources(coffer_widgets PRIVATE
    copiespane.cpp copiespane.h
    gamefilesview.cpp gamefilesview.h
    gamefolderdialog.cpp gamefolderdialog.h
    gameviewbar.cpp gameviewbar.h
    gameviewtab.cpp gameviewtab.h
    loadorderpanel.cpp loadorderpanel.h
)
