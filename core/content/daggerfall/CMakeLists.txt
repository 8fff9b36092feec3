target_sources(coffer_core PRIVATE
    recordname.cpp recordname.h
)

coffer_add_subfolders()
