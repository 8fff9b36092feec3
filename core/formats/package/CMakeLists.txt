target_sources(coffer_core PRIVATE
    helper.cpp helper.h
    listing.cpp listing.h
    packagearchive.cpp packagearchive.h
    packagewriter.cpp packagewriter.h
    problems.cpp problems.h
    protocol.h
    solidblocks.cpp solidblocks.h
)
