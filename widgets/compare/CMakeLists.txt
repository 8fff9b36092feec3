target_sources(coffer_widgets PRIVATE
    compareform.cpp compareform.h
    comparetab.cpp comparetab.h
    differencepane.cpp differencepane.h
    imagediffview.cpp imagediffview.h
    linediffview.cpp linediffview.h
    patchdialog.cpp patchdialog.h
)
