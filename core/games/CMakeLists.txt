target_sources(coffer_core PRIVATE
    blizzard.cpp blizzard.h
    blizzardextras.cpp blizzardextras.h
    game.cpp game.h
    packextra.cpp packextra.h
    packplan.cpp packplan.h
)

coffer_add_subfolders()
