target_sources(coffer_core PRIVATE
    compare.cpp compare.h
    comparedside.cpp comparedside.h
    editscript.cpp editscript.h
    imagedifference.cpp imagedifference.h
    linediff.cpp linediff.h
    pairing.cpp pairing.h
    samecontent.cpp samecontent.h
)
