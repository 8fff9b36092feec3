target_sources(coffer_core PRIVATE
    ba2archive.cpp ba2archive.h
    ba2chunk.cpp ba2chunk.h
    ba2datawriter.cpp ba2datawriter.h
    ba2dds.cpp ba2dds.h
    ba2directory.cpp ba2directory.h
    ba2editor.cpp ba2editor.h
    ba2hash.cpp ba2hash.h
    ba2layout.h
    ba2texture.cpp ba2texture.h
    ba2writer.cpp ba2writer.h
)
