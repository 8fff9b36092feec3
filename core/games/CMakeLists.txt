target_sources(coffer_core PRIVATE
    game.cpp game.h
    packextra.cpp packextra.h
    packplan.cpp packplan.h
)
