target_sources(coffer_core PRIVATE
    compare.cpp compare.h
    comparedside.cpp comparedside.h
    editscript.cpp editscript.h
    filediff.cpp filediff.h
    imagedifference.cpp imagedifference.h
    linediff.cpp linediff.h
    pairing.cpp pairing.h
    patch.cpp patch.h
    samecontent.cpp samecontent.h
)
