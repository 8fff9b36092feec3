target_sources(coffer_core PRIVATE
    xnginearchive.cpp xnginearchive.h
    xngineeditor.cpp xngineeditor.h
    xnginelayout.h
    xnginewriter.cpp xnginewriter.h
)
