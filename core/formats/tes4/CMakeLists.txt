target_sources(coffer_core PRIVATE
    tes4archive.cpp tes4archive.h
    tes4datawriter.cpp tes4datawriter.h
    tes4directory.cpp tes4directory.h
    tes4editor.cpp tes4editor.h
    tes4flags.cpp tes4flags.h
    tes4hash.cpp tes4hash.h
    tes4layout.h
    tes4names.cpp tes4names.h
    tes4payload.cpp tes4payload.h
    tes4writer.cpp tes4writer.h
)
