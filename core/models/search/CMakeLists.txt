target_sources(coffer_core PRIVATE
    filelistmodel.cpp filelistmodel.h
    hitqueue.cpp hitqueue.h
    searchmodel.cpp searchmodel.h
)
