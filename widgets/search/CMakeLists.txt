target_sources(coffer_widgets PRIVATE
    filelisttab.cpp filelisttab.h
    filelistview.cpp filelistview.h
    matchdelegate.cpp matchdelegate.h
    searchform.cpp searchform.h
    searchtab.cpp searchtab.h
)
