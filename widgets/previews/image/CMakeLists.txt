target_sources(coffer_widgets PRIVATE
    checkerboard.cpp checkerboard.h
    imagecanvas.cpp imagecanvas.h
    imagepreview.cpp imagepreview.h
    surfacechooser.cpp surfacechooser.h
)
