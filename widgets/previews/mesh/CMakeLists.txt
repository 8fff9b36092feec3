target_sources(coffer_widgets PRIVATE
    meshcanvas.cpp meshcanvas.h
    meshpreview.cpp meshpreview.h
)
