add_executable(coffer-cli
    command.h
    console.cpp console.h
    convertcommand.cpp
    createcommand.cpp
    editcommands.cpp
    extractcommands.cpp
    extraoptions.cpp extraoptions.h
    invocation.cpp invocation.h
    listcommands.cpp
    main.cpp
    packoptions.cpp packoptions.h
    supervisor.cpp supervisor.h
    verifycommand.cpp
)
target_link_libraries(coffer-cli PRIVATE coffer_core coffer_translations)
target_precompile_headers(coffer-cli PRIVATE ${COFFER_CORE_HEADERS} <QCommandLineParser> <QJsonArray> <QJsonObject>)

coffer_add_subfolders()
