target_sources(coffer_core PRIVATE
    contenttype.cpp contenttype.h
    conversion.h
)
