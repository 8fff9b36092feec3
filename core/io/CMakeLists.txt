target_sources(coffer_core PRIVATE
    backup.cpp backup.h
    bytereader.h
    bytewriter.h
    filestamp.h
    folderlock.cpp folderlock.h
    inputfile.cpp inputfile.h
    nativefile.h nativefile_posix.cpp nativewrites_posix.cpp
    outputfile.cpp outputfile.h
    outputfolder.cpp outputfolder.h
    placefinder.cpp placefinder.h
    platform.h platform_posix.cpp
    posixerror.h
    safename.cpp safename.h
    temporaryfile.h temporaryfile_posix.cpp
)
