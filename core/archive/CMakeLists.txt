target_sources(coffer_core PRIVATE
    archive.cpp archive.h
    archivewriter.cpp archivewriter.h
    draft.h
    draftchecks.cpp draftchecks.h
    duplicatecontent.cpp duplicatecontent.h
    entry.h
    entrypath.cpp entrypath.h
    finding.h
    pathfilter.cpp pathfilter.h
    signature.h
    source.cpp source.h
)
