add_executable(coffer WIN32 main.cpp)
target_link_libraries(coffer PRIVATE coffer_widgets)
