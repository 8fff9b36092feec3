target_sources(coffer_core PRIVATE
    addition.cpp addition.h
    concerns.cpp
    convert.cpp convert.h
    document.cpp document.h
    edit.cpp edit.h
    editbuilder.cpp editbuilder.h
    operations.cpp operations.h
    reapply.cpp reapply.h
    save.cpp save.h
    snapshot.cpp snapshot.h
)
