target_sources(coffer_widgets PRIVATE
    archivetab.cpp archivetab.h
    entryview.cpp entryview.h
    verifydialog.cpp verifydialog.h
)
