target_sources(coffer_widgets PRIVATE
    diagramview.cpp diagramview.h
    recordtable.cpp recordtable.h
    sheetpreview.cpp sheetpreview.h
    sheetview.cpp sheetview.h
)
