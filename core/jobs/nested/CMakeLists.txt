target_sources(coffer_core PRIVATE
    nestedarchive.cpp nestedarchive.h
    randomaccess.cpp randomaccess.h
)
