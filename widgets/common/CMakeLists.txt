target_sources(coffer_widgets PRIVATE
    appearance.cpp appearance.h
    backgroundtask.cpp backgroundtask.h
    buttonorder.h
    choicelist.cpp choicelist.h
    extrasform.cpp extrasform.h
    filedialogs.cpp filedialogs.h
    filedroptarget.cpp filedroptarget.h
    findingsview.cpp findingsview.h
    icons.cpp icons.h
    jobmonitor.cpp jobmonitor.h
    messagebar.cpp messagebar.h
    pathedit.cpp pathedit.h
    pathtreeview.cpp pathtreeview.h
    plaintext.cpp plaintext.h
    question.cpp question.h
    samplesfolder.cpp samplesfolder.h
    tooltab.h
)
