target_sources(coffer_core PRIVATE
    tablemodel.cpp tablemodel.h
)
