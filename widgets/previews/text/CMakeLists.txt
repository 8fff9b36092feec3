target_sources(coffer_widgets PRIVATE
    textdocument.cpp textdocument.h
    textpreview.cpp textpreview.h
    textview.cpp textview.h
)
