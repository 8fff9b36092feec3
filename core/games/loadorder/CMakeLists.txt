target_sources(coffer_core PRIVATE
    archivelists.cpp archivelists.h
    folderlisting.cpp folderlisting.h
    inifile.cpp inifile.h
    loadorder.cpp loadorder.h
    loadrules.cpp loadrules.h
    openmwconfig.cpp openmwconfig.h
    orderbuilder.cpp orderbuilder.h
    pluginarchives.cpp pluginarchives.h
    pluginorder.cpp pluginorder.h
    precedence.cpp precedence.h
    settingstext.cpp settingstext.h
)

qt_add_resources(coffer_core loadorder PREFIX /coffer BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/loadorder.json)
