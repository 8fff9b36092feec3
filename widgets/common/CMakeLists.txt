target_sources(coffer_widgets PRIVATE
    backgroundtask.cpp backgroundtask.h
    icons.cpp icons.h
)
