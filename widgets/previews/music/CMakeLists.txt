target_sources(coffer_widgets PRIVATE
    musicpreview.cpp musicpreview.h
)
