target_sources(coffer-cli PRIVATE
    packagecommands.cpp packagecommands.h
)
