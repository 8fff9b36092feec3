target_sources(coffer_widgets PRIVATE
    controls.cpp controls.h
    detailsview.cpp detailsview.h
    dragcanvas.cpp dragcanvas.h
    factsbar.cpp factsbar.h
    findbar.cpp findbar.h
    neighbour.h
    noticeline.cpp noticeline.h
    preview.h
    previewkinds.cpp previewkinds.h
    previewpane.cpp previewpane.h
)

coffer_add_subfolders()
