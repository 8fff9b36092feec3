target_sources(coffer_widgets PRIVATE
    thumbnailcache.cpp thumbnailcache.h
    thumbnaildelegate.cpp thumbnaildelegate.h
    thumbnailpage.cpp thumbnailpage.h
    thumbnailview.cpp thumbnailview.h
)
