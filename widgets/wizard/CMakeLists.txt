target_sources(coffer_widgets PRIVATE
    buildpage.cpp buildpage.h
    buildstate.h
    buildwizard.cpp buildwizard.h
    compressionpage.cpp compressionpage.h
    destinationpage.cpp destinationpage.h
    extraspage.cpp extraspage.h
    folderspage.cpp folderspage.h
    gamepage.cpp gamepage.h
    reviewpage.cpp reviewpage.h
    summarypage.cpp summarypage.h
)
