target_sources(coffer_core PRIVATE
    language.cpp language.h
    markupsyntax.cpp markupsyntax.h
    scanner.h
    scriptsyntax.cpp scriptsyntax.h
    token.h
)
