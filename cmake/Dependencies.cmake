# Debian's names for these are in scripts/packages/.
find_package(Qt6 6.4 REQUIRED COMPONENTS Concurrent Core Gui Multimedia Svg Widgets OPTIONAL_COMPONENTS DBus)
find_package(BZip2 REQUIRED)
find_package(LibLZMA 5.4 REQUIRED)
find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
find_package(ZLIB REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(Deflate REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(Lz4 REQUIRED IMPORTED_TARGET liblz4)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)
