target_sources(coffer_core PRIVATE
    game.cpp game.h
    packplan.cpp packplan.h
)
