target_sources(coffer_core PRIVATE
    build.cpp build.h
    extract.cpp extract.h
    scan.cpp scan.h
    select.cpp select.h
    verify.cpp verify.h
)

coffer_add_subfolders()
