target_sources(coffer_core PRIVATE
    bytesearch.cpp bytesearch.h
    hexnotation.cpp hexnotation.h
)
