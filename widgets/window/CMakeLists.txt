target_sources(coffer_widgets PRIVATE
    editcommands.cpp editcommands.h
    filterbinding.cpp filterbinding.h
    mainwindow.cpp mainwindow.h
    recentfiles.cpp recentfiles.h
    startpage.cpp startpage.h
    transfercommands.cpp transfercommands.h
    windowactions.cpp windowactions.h
    workspace.cpp workspace.h
)
