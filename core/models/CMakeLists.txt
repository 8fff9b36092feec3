target_sources(coffer_core PRIVATE
    archivemodel.cpp archivemodel.h
    draftmodel.cpp draftmodel.h
    entrytree.cpp entrytree.h
    pathtree.cpp pathtree.h
    pathtreemodel.cpp pathtreemodel.h
)

coffer_add_subfolders()
