target_sources(coffer_core PRIVATE
    gamefilesmodel.cpp gamefilesmodel.h
    gamerows.cpp gamerows.h
    loadordermodel.cpp loadordermodel.h
)
