target_sources(coffer_core PRIVATE
    bc1to5.cpp
    bc6h.cpp
    bc6hmodes.cpp bc6hmodes.h
    bc7.cpp
    blockcompression.h
    blp.cpp blp.h
    blpjpeg.cpp blpjpeg.h
    bptc.cpp bptc.h
    commonimage.cpp commonimage.h
    dds.cpp dds.h
    ddsformats.cpp ddsformats.h
    ddsheader.cpp ddsheader.h
    displayimage.cpp displayimage.h
    imagedecoders.cpp imagedecoders.h
    imagefile.cpp imagefile.h
    linearlight.cpp linearlight.h
    pcx.cpp pcx.h
    pixelformat.cpp pixelformat.h
    pngexport.cpp pngexport.h
    surface.cpp surface.h
    tga.cpp tga.h
    thumbnail.cpp thumbnail.h
)

pkg_check_modules(Jpeg REQUIRED IMPORTED_TARGET GLOBAL libjpeg)
target_link_libraries(coffer_core PRIVATE PkgConfig::Jpeg)
