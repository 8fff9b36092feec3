target_sources(coffer_widgets PRIVATE
    imagecanvas.cpp imagecanvas.h
    imagepreview.cpp imagepreview.h
    surfacechooser.cpp surfacechooser.h
)
