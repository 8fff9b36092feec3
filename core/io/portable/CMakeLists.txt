# Qt and standard C++ only. Its sources are compiled into whatever links it: the core off Unix, and a test everywhere.
add_library(coffer_portable_io INTERFACE)
target_sources(coffer_portable_io INTERFACE
    childprocess.cpp
    nativefile.cpp
    openfile.cpp openfile.h
    platform.cpp
    temporaryfile.cpp
)
