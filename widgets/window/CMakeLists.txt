target_sources(coffer_widgets PRIVATE
    editcommands.cpp editcommands.h
    filterbinding.cpp filterbinding.h
    mainwindow.cpp mainwindow.h
    navigator.cpp navigator.h
    recentfiles.cpp recentfiles.h
    startpage.cpp startpage.h
    toolcommands.cpp toolcommands.h
    transfercommands.cpp transfercommands.h
    viewbinding.cpp viewbinding.h
    windowactions.cpp windowactions.h
    workspace.cpp workspace.h
)
