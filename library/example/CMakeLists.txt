cmake_minimum_required(VERSION 3.25)
project(ArchiveViewer LANGUAGES CXX)

find_package(Coffer 0.1 REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Widgets)

add_executable(archive-viewer main.cpp)
target_link_libraries(archive-viewer PRIVATE Coffer::Core Qt6::Widgets)
