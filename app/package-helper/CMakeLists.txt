# Debian 12 has KArchive for Qt 5 only, and Qt 5 and 6 cannot share a process. Hence a program of its own.
find_package(KF6Archive QUIET)
if(KF6Archive_FOUND)
    set(karchive KF6::Archive)
else()
    set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
    set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
    find_package(KF5Archive REQUIRED)
    set(karchive KF5::Archive)
endif()

add_executable(coffer-package-helper
    channel.cpp channel.h
    cursor.h
    failure.h
    filterdevice.cpp filterdevice.h
    lzmachain.cpp lzmachain.h
    main.cpp
    packer.h
    remotefile.cpp remotefile.h
    sevenzipblocks.cpp sevenzipblocks.h
    sevenzipdirectory.cpp sevenzipdirectory.h
    sevenzipfields.cpp sevenzipfields.h
    sevenzippacker.cpp
    tardirectory.cpp tardirectory.h
    unpack.cpp unpack.h
    zipdirectory.cpp zipdirectory.h
    zippacker.cpp
)
set_target_properties(coffer-package-helper PROPERTIES AUTOMOC OFF AUTORCC OFF)
target_include_directories(coffer-package-helper PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(coffer-package-helper PRIVATE ${karchive} LibLZMA::LibLZMA)

add_dependencies(coffer coffer-package-helper)
add_dependencies(coffer-cli coffer-package-helper)
