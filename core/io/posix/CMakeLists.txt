target_sources(coffer_core PRIVATE
    childprocess.cpp
    nativefile.cpp
    nativewrites.cpp
    platform.cpp
    systemerror.h
    temporaryfile.cpp
)
