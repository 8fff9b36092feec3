target_sources(coffer_widgets PRIVATE
    controls.cpp controls.h
    detailsview.cpp detailsview.h
    findbar.cpp findbar.h
    noticeline.cpp noticeline.h
    preview.h
    previewkinds.cpp previewkinds.h
    previewpane.cpp previewpane.h
)

coffer_add_subfolders()
