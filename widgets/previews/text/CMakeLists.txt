target_sources(coffer_widgets PRIVATE
    syntaxcolours.cpp syntaxcolours.h
    textdocument.cpp textdocument.h
    textpreview.cpp textpreview.h
    textview.cpp textview.h
)
