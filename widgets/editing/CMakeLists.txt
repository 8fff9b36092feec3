target_sources(coffer_widgets PRIVATE
    adder.cpp adder.h
    arranger.cpp arranger.h
    convertdialog.cpp convertdialog.h
    editservices.h
    externaleditor.cpp externaleditor.h
    namedialog.cpp namedialog.h
    openwithdialog.cpp openwithdialog.h
    optionsdialog.cpp optionsdialog.h
    runnable.cpp runnable.h
    savequestion.cpp savequestion.h
    saver.cpp saver.h
    tabdroptarget.cpp tabdroptarget.h
    tabeditor.cpp tabeditor.h
    texteditor.cpp texteditor.h
    treedroptarget.cpp treedroptarget.h
    watchedcopy.cpp watchedcopy.h
)
