target_sources(coffer-cli PRIVATE
    planreport.cpp planreport.h
    recipeoptions.cpp recipeoptions.h
)
