// Does a benchmark's work with another library, on one thread, as the tools built on that library do.
//
//   pack zlib|lz4 FOLDER FILE                  each file compressed alone, after its name and sizes
//   unpack-lz4 FILE FOLDER
//   pack-mpq zlib|pkware|sound FOLDER FILE     with StormLib
//   unpack-mpq FILE FOLDER

#include <StormLib.h>
#include <lz4frame.h>
#include <zlib.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

namespace fs = std::filesystem;

constexpr int zlibLevel = 6;
constexpr int lz4Level = 1;

struct RecordSizes {
    size_t name;
    size_t plain;
    size_t packed;
};

void require(bool succeeded, const std::string &what)
{
    if (!succeeded)
        throw std::runtime_error(what + " failed");
}

std::vector<fs::path> filesBelow(const fs::path &folder)
{
    std::vector<fs::path> files;
    for (const fs::directory_entry &entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file())
            files.push_back(entry.path().lexically_relative(folder));
    }
    std::ranges::sort(files);
    return files;
}

/// Buffers only grow, so that the peer spends no time on allocation.
char *roomFor(std::string &buffer, size_t size)
{
    buffer.resize(std::max(buffer.size(), size));
    return buffer.data();
}

void readInto(std::istream &input, std::string &buffer, size_t size)
{
    require(input.read(roomFor(buffer, size), std::streamsize(size)).good(), "reading");
}

size_t compressZlib(std::string_view plain, std::string &packed)
{
    uLongf size = compressBound(plain.size());
    require(compress2(reinterpret_cast<Bytef *>(roomFor(packed, size)), &size,
                      reinterpret_cast<const Bytef *>(plain.data()), plain.size(), zlibLevel)
                == Z_OK,
            "zlib");
    return size;
}

size_t compressLz4(std::string_view plain, std::string &packed)
{
    LZ4F_preferences_t preferences{};
    preferences.compressionLevel = lz4Level;
    const size_t bound = LZ4F_compressFrameBound(plain.size(), &preferences);
    const size_t size = LZ4F_compressFrame(roomFor(packed, bound), bound, plain.data(), plain.size(), &preferences);
    require(!LZ4F_isError(size), "LZ4");
    return size;
}

void pack(const std::string &codec, const fs::path &folder, const fs::path &target)
{
    std::ofstream output(target, std::ios::binary);
    std::string plain;
    std::string packed;
    for (const fs::path &file : filesBelow(folder)) {
        RecordSizes sizes{file.native().size(), fs::file_size(folder / file), 0};
        std::ifstream input(folder / file, std::ios::binary);
        readInto(input, plain, sizes.plain);
        sizes.packed = (codec == "lz4" ? compressLz4 : compressZlib)({plain.data(), sizes.plain}, packed);
        output.write(reinterpret_cast<const char *>(&sizes), sizeof(sizes));
        output << file.native() << std::string_view(packed.data(), sizes.packed);
    }
    require(output.flush().good(), "writing");
}

void unpackLz4(const fs::path &source, const fs::path &folder)
{
    std::ifstream input(source, std::ios::binary);
    LZ4F_dctx *context = nullptr;
    LZ4F_createDecompressionContext(&context, LZ4F_VERSION);
    std::string name;
    std::string packed;
    std::string plain;
    for (RecordSizes sizes{}; input.read(reinterpret_cast<char *>(&sizes), sizeof(sizes));) {
        readInto(input, name, sizes.name);
        readInto(input, packed, sizes.packed);
        require(
            LZ4F_decompress(context, roomFor(plain, sizes.plain), &sizes.plain, packed.data(), &sizes.packed, nullptr)
                == 0,
            "LZ4");
        const fs::path file = folder / name.substr(0, sizes.name);
        fs::create_directories(file.parent_path());
        std::ofstream(file, std::ios::binary) << std::string_view(plain.data(), sizes.plain);
    }
    LZ4F_freeDecompressionContext(context);
}

void packMpq(const std::string &codec, const fs::path &folder, const fs::path &target)
{
    const std::vector<fs::path> files = filesBelow(folder);
    HANDLE archive = nullptr;
    require(SFileCreateArchive(target.c_str(), MPQ_CREATE_ARCHIVE_V1 | MPQ_CREATE_LISTFILE, files.size(), &archive),
            "creating");
    const DWORD first = codec == "zlib" ? MPQ_COMPRESSION_ZLIB : MPQ_COMPRESSION_PKWARE;
    // StormLib picks mono or stereo by the sound's header.
    const DWORD later = codec == "sound" ? MPQ_COMPRESSION_HUFFMANN | MPQ_COMPRESSION_ADPCM_STEREO : first;
    for (const fs::path &file : files) {
        std::string name = file.native();
        std::ranges::replace(name, '/', '\\');
        require(SFileAddFileEx(archive, (folder / file).c_str(), name.c_str(), MPQ_FILE_COMPRESS, first, later),
                "adding " + name);
    }
    require(SFileCloseArchive(archive), "closing");
}

void unpackMpq(const fs::path &source, const fs::path &folder)
{
    HANDLE archive = nullptr;
    require(SFileOpenArchive(source.c_str(), 0, MPQ_OPEN_READ_ONLY, &archive), "opening");
    SFILE_FIND_DATA found{};
    HANDLE search = SFileFindFirstFile(archive, "*", &found, nullptr);
    for (bool hasMore = search; hasMore; hasMore = SFileFindNextFile(search, &found)) {
        std::string name = found.cFileName;
        if (name.starts_with('('))
            continue;
        std::ranges::replace(name, '\\', '/');
        fs::create_directories((folder / name).parent_path());
        require(SFileExtractFile(archive, found.cFileName, (folder / name).c_str(), 0), "extracting " + name);
    }
}

} // namespace

int main(int argc, char **argv)
try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (words.at(0) == "pack")
        pack(words.at(1), words.at(2), words.at(3));
    else if (words.at(0) == "unpack-lz4")
        unpackLz4(words.at(1), words.at(2));
    else if (words.at(0) == "pack-mpq")
        packMpq(words.at(1), words.at(2), words.at(3));
    else
        unpackMpq(words.at(1), words.at(2));
    return 0;
} catch (const std::exception &failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
