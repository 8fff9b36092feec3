target_sources(coffer_core PRIVATE
    copycontent.cpp copycontent.h
    gamefolder.cpp gamefolder.h
    gameview.cpp gameview.h
    layerreader.cpp layerreader.h
    openlayers.cpp openlayers.h
)
