target_sources(coffer_core PRIVATE
    batches.h
    bytes.h
    englishplurals.cpp englishplurals.h
    error.cpp error.h
    jobcontext.cpp jobcontext.h
    limits.h
    parallel.cpp parallel.h
    property.h
    result.h
    tr.h
    wording.cpp wording.h
)
