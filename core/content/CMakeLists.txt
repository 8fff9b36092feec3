target_sources(coffer_core PRIVATE
    contenttype.cpp contenttype.h
    conversion.cpp conversion.h
    wholecontent.cpp wholecontent.h
)

add_subdirectory(bytes)
add_subdirectory(image)
add_subdirectory(sound)
add_subdirectory(text)
