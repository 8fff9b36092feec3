target_sources(coffer_core PRIVATE
    sampleblocks.cpp sampleblocks.h
    samplemeshes.cpp samplemeshes.h
    sampleregions.cpp sampleregions.h
    sparserecord.h
)
