target_sources(coffer_core PRIVATE
    blizzard.cpp blizzard.h
    blizzardextras.cpp blizzardextras.h
    game.cpp game.h
    gameformats.cpp gameformats.h
    gamerules.h
    gametable.cpp gametable.h
    packextra.cpp packextra.h
    packplan.cpp packplan.h
    pathset.cpp pathset.h
    plugin.cpp plugin.h
)

qt_add_resources(coffer_core games PREFIX /coffer BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/games.json)

coffer_add_subfolders()
