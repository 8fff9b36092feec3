target_sources(coffer_core PRIVATE
    archive.cpp archive.h
    archiveeditor.cpp archiveeditor.h
    archivewriter.cpp archivewriter.h
    draft.h
    draftchecks.cpp draftchecks.h
    duplicatecontent.cpp duplicatecontent.h
    entry.h
    entryoption.h
    entrypath.cpp entrypath.h
    expansion.cpp expansion.h
    finding.h
    keptdata.cpp keptdata.h
    naturalsort.cpp naturalsort.h
    pathfilter.cpp pathfilter.h
    repeatedpaths.cpp repeatedpaths.h
    revision.h
    signature.h
    source.cpp source.h
)
