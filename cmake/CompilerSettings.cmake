set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_definitions(QT_NO_KEYWORDS QT_NO_CAST_TO_ASCII QT_NO_URL_CAST_FROM_STRING)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # -O3 compiles markedly slower, and the hot loops are in the codec libraries.
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_UNITY_BUILD)
    # GCC takes the sources that a unit includes for headers, where file-local types would be a mistake.
    add_compile_options(-Wno-subobject-linkage)
endif()

if(COFFER_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The sloppiness is what ccache needs to cache code that uses precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
endif()

set(COFFER_CORE_HEADERS
    <QCoreApplication> <QDir> <QFileInfo> <QHash> <QLocale> <QString> <QStringList> <QVariant>
    <algorithm> <functional> <memory> <mutex> <optional> <span> <variant> <vector>)
set(COFFER_WIDGET_HEADERS
    ${COFFER_CORE_HEADERS} <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QFuture> <QLabel> <QPainter>
    <QtEvents>)
