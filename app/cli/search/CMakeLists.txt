target_sources(coffer-cli PRIVATE searchcommand.cpp searchcommand.h)
