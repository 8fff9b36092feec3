target_sources(coffer_core PRIVATE
    archivenames.cpp archivenames.h
    dataroot.cpp dataroot.h
    filechecks.cpp filechecks.h
    gather.cpp gather.h
    guess.cpp guess.h
    jsonfields.cpp jsonfields.h
    merge.cpp merge.h
    modbuild.cpp modbuild.h
    modplan.cpp modplan.h
    nextsteps.cpp nextsteps.h
    placing.cpp placing.h
    problem.cpp problem.h
    recipe.cpp recipe.h
    recipefile.cpp recipefile.h
    sizeestimate.cpp sizeestimate.h
    splitting.cpp splitting.h
)
