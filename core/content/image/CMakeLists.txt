target_sources(coffer_core PRIVATE
    bc1to5.cpp
    bc6h.cpp
    bc6hmodes.cpp bc6hmodes.h
    bc7.cpp
    blockcompression.h
    bptc.cpp bptc.h
    commonimage.cpp commonimage.h
    dds.cpp dds.h
    ddsformats.cpp ddsformats.h
    ddsheader.cpp ddsheader.h
    displayimage.cpp displayimage.h
    imagedecoders.cpp imagedecoders.h
    imagefile.cpp imagefile.h
    linearlight.cpp linearlight.h
    pixelformat.cpp pixelformat.h
    pngexport.cpp pngexport.h
    surface.cpp surface.h
)
