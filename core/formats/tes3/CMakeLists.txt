target_sources(coffer_core PRIVATE
    tes3archive.cpp tes3archive.h
    tes3directory.cpp tes3directory.h
    tes3editor.cpp tes3editor.h
    tes3hash.cpp tes3hash.h
    tes3layout.h
    tes3writer.cpp tes3writer.h
)
