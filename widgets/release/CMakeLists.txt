target_sources(coffer_widgets PRIVATE
    releasebox.cpp releasebox.h
    zipexport.cpp zipexport.h
)
