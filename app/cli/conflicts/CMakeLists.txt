target_sources(coffer-cli PRIVATE
    conflictscommand.cpp
    conflictsreport.cpp conflictsreport.h
)
