target_sources(coffer_widgets PRIVATE
    bytewindow.cpp bytewindow.h
    hexfinder.cpp hexfinder.h
    hexlayout.cpp hexlayout.h
    hexpainter.cpp hexpainter.h
    hexpreview.cpp hexpreview.h
    hexview.cpp hexview.h
)
