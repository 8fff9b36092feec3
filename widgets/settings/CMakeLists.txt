target_sources(coffer_widgets PRIVATE
    settingsdialog.cpp settingsdialog.h
)
