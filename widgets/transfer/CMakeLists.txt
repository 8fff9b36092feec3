target_sources(coffer_widgets PRIVATE
    arkextractservice.cpp arkextractservice.h
    conflictdialog.cpp conflictdialog.h
    dragout.cpp dragout.h
    exportdialog.cpp exportdialog.h
    extractdialog.cpp extractdialog.h
    stagedfiles.cpp stagedfiles.h
    stagingarea.cpp stagingarea.h
    transfers.cpp transfers.h
)
