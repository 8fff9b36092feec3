target_sources(coffer_core PRIVATE
    bytereader.h
    bytewriter.h
    inputfile.cpp inputfile.h
    nativefile.h nativefile_posix.cpp
    outputfile.cpp outputfile.h
    outputfolder.cpp outputfolder.h
    placefinder.cpp placefinder.h
    platform.h platform_posix.cpp
    safename.cpp safename.h
)
