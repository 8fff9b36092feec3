target_sources(coffer_core PRIVATE
    xnginearchive.cpp xnginearchive.h
    xnginelayout.h
    xnginewriter.cpp xnginewriter.h
)
