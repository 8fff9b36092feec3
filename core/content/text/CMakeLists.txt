target_sources(coffer_core PRIVATE
    codepageguess.cpp codepageguess.h
    decodedtext.cpp decodedtext.h
    editedtext.cpp editedtext.h
    textdetection.cpp textdetection.h
    textencoding.cpp textencoding.h
    textrows.cpp textrows.h
)
target_link_libraries(coffer_core PRIVATE PkgConfig::Uchardet)

coffer_add_subfolders()
