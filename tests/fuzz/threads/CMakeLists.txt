# The job system alone, so that the rest of the core need not be built once more.
file(GLOB base CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/base/*.cpp)
add_executable(test_threads
    ${base}
    ../../core/base/parallel_test.cpp
    ../../support/coremain.cpp
    ../../support/testing.cpp
    qtsynchronisation.cpp
    watchdog.cpp
)
set_target_properties(test_threads PROPERTIES ENABLE_EXPORTS ON) # so that Qt Test finds watchdog.cpp
target_include_directories(test_threads PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(test_threads PRIVATE Qt6::Test)
target_compile_options(test_threads PRIVATE -fsanitize=thread -g1)
target_link_options(test_threads PRIVATE -fsanitize=thread
    LINKER:--wrap=_ZN10QSemaphore7acquireEi,--wrap=_ZN10QSemaphore7releaseEi
    LINKER:--wrap=_ZN11QThreadPool5startESt8functionIFvvEEi)
