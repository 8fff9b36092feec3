target_sources(coffer_widgets PRIVATE
    archivetab.cpp archivetab.h
    entryview.cpp entryview.h
    selectioncorners.h
    treeplace.cpp treeplace.h
    verifydialog.cpp verifydialog.h
)

coffer_add_subfolders()
