target_sources(coffer-cli PRIVATE diffcommand.cpp diffcommand.h difflisting.cpp difflisting.h)
