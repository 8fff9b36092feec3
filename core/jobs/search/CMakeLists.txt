target_sources(coffer_core PRIVATE
    asciineedle.cpp asciineedle.h
    contentmatch.h
    contentsearcher.cpp contentsearcher.h
    place.h
    search.cpp search.h
    searchquery.cpp searchquery.h
    searchtargets.cpp searchtargets.h
    searchwindow.cpp searchwindow.h
    textreading.cpp textreading.h
    textscan.cpp textscan.h
    whereabouts.cpp whereabouts.h
)
