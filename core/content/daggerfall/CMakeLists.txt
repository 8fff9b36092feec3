target_sources(coffer_core PRIVATE
    animationscript.cpp animationscript.h
    arch3d.cpp arch3d.h
    blocknames.cpp blocknames.h
    blocks.cpp blocks.h
    blocksheets.cpp blocksheets.h
    enemy.cpp enemy.h
    mapsave.cpp mapsave.h
    meshtextures.cpp meshtextures.h
    names.cpp names.h
    neighbours.cpp neighbours.h
    recordconversions.cpp recordconversions.h
    recordname.cpp recordname.h
    recordsheets.cpp recordsheets.h
    region.cpp region.h
    regiontables.cpp regiontables.h
    texturefile.cpp texturefile.h
)
