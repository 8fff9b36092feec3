target_sources(coffer_core PRIVATE
    backup.cpp backup.h
    binarystreams.h
    bytereader.h
    bytewriter.h
    childprocess.h
    diskpath.cpp diskpath.h
    filestamp.h
    folderlock.cpp folderlock.h
    freespace.cpp freespace.h
    inputfile.cpp inputfile.h
    leftovers.cpp leftovers.h
    nativefile.h
    outputfile.cpp outputfile.h
    outputfolder.cpp outputfolder.h
    placefinder.cpp placefinder.h
    platform.h
    safename.cpp safename.h
    scratchfile.cpp scratchfile.h
    temporaryfile.h
)

# Either folder implements childprocess.h, filestamp.h, nativefile.h, platform.h and temporaryfile.h.
add_subdirectory(portable)
if(UNIX)
    add_subdirectory(posix)
else()
    target_link_libraries(coffer_core PRIVATE coffer_portable_io)
endif()
