target_sources(coffer_core PRIVATE
    contenttype.cpp contenttype.h
    conversion.cpp conversion.h
    recordbytes.cpp recordbytes.h
    wholecontent.cpp wholecontent.h
)

coffer_add_subfolders()
