target_sources(coffer_core PRIVATE
    exportsurvey.cpp exportsurvey.h
)
