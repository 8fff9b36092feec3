target_sources(coffer_widgets PRIVATE
    buildpage.cpp buildpage.h
    buildstate.h
    buildwizard.cpp buildwizard.h
    checkpage.cpp checkpage.h
    compressionpage.cpp compressionpage.h
    extraspage.cpp extraspage.h
    gamepage.cpp gamepage.h
    outputlist.cpp outputlist.h
    problemcard.cpp problemcard.h
    problemlistmodel.cpp problemlistmodel.h
    reviewpage.cpp reviewpage.h
    sourcespage.cpp sourcespage.h
    summarypage.cpp summarypage.h
)
