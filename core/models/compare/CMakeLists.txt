target_sources(coffer_core PRIVATE
    comparisonmodel.cpp comparisonmodel.h
    linediffmodel.cpp linediffmodel.h
)
