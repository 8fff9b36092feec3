target_sources(coffer_core PRIVATE
    gamesettings.cpp gamesettings.h
    gamesigns.cpp gamesigns.h
    installedgames.cpp installedgames.h
    launchers.cpp launchers.h
    valvetext.cpp valvetext.h
)

qt_add_resources(coffer_core installs PREFIX /coffer BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/installs.json)
