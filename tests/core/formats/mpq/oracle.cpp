// Reads or makes an archive with StormLib. Exits with 1, and says why, if StormLib refuses.
//
//   list ARCHIVE                                   prints "NAME LOCALE FLAGS" for each file
//   extract ARCHIVE LOCALE [NAME TARGET]...        checks the tables and every checksum on the way
//   create ARCHIVE VERSION FLAGS MASK LOCALE [NAME SOURCE]...

#include <StormLib.h>

#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Words = std::vector<std::string>;

void require(bool succeeded, const std::string &what)
{
    if (!succeeded)
        throw std::runtime_error(what + " failed with error " + std::to_string(GetLastError()));
}

DWORD numberAt(const Words &words, size_t index)
{
    return std::stoul(words.at(index));
}

HANDLE openForReading(const std::string &path)
{
    HANDLE archive = nullptr;
    require(SFileOpenArchive(path.c_str(), 0, MPQ_OPEN_READ_ONLY | MPQ_OPEN_CHECK_SECTOR_CRC, &archive), "opening");
    return archive;
}

void list(const Words &words)
{
    SFILE_FIND_DATA file{};
    HANDLE search = SFileFindFirstFile(openForReading(words.at(1)), "*", &file, nullptr);
    for (bool found = search; found; found = SFileFindNextFile(search, &file))
        std::cout << file.cFileName << ' ' << file.lcLocale << ' ' << std::hex << file.dwFileFlags << std::dec << '\n';
}

void extract(const Words &words)
{
    HANDLE archive = openForReading(words.at(1));
    for (const DWORD part : {SFILE_VERIFY_MPQ_HEADER, SFILE_VERIFY_HET_TABLE, SFILE_VERIFY_BET_TABLE})
        require(SFileVerifyRawData(archive, part, nullptr) == 0, "checking part " + std::to_string(part));
    SFileSetLocale(numberAt(words, 2));
    for (size_t index = 3; index < words.size(); index += 2) {
        const std::string &name = words[index];
        require(SFileExtractFile(archive, name.c_str(), words.at(index + 1).c_str(), 0), "extracting " + name);
        const DWORD verdict = SFileVerifyFile(archive, name.c_str(), SFILE_VERIFY_ALL);
        if (verdict & VERIFY_FILE_ERROR_MASK)
            std::cout << name << " fails a check: " << std::hex << verdict << '\n';
    }
}

void create(const Words &words)
{
    SFILE_CREATE_MPQ settings{};
    settings.cbSize = sizeof(settings);
    settings.dwMpqVersion = numberAt(words, 2);
    settings.dwFileFlags1 = settings.dwFileFlags2 = MPQ_FILE_DEFAULT_INTERNAL;
    settings.dwAttrFlags = MPQ_ATTRIBUTE_ALL;
    settings.dwSectorSize = 4096;
    settings.dwRawChunkSize = settings.dwMpqVersion == 3 ? 0x4000 : 0;
    settings.dwMaxFileCount = words.size();
    HANDLE archive = nullptr;
    require(SFileCreateArchive2(words.at(1).c_str(), &settings, &archive), "creating");

    const DWORD mask = numberAt(words, 4);
    const bool isLossy = mask & (MPQ_COMPRESSION_ADPCM_MONO | MPQ_COMPRESSION_ADPCM_STEREO);
    SFileSetLocale(numberAt(words, 5));
    for (size_t index = 6; index < words.size(); index += 2) {
        require(SFileAddFileEx(archive, words.at(index + 1).c_str(), words[index].c_str(), numberAt(words, 3),
                               isLossy ? MPQ_COMPRESSION_PKWARE : mask, mask),
                "adding " + words[index]);
    }
    SFileSetLocale(0);
    require(SFileCloseArchive(archive), "closing");
}

} // namespace

int main(int argc, char **argv)
try {
    const Words words(argv + 1, argv + argc);
    if (words.at(0) == "list")
        list(words);
    else if (words.at(0) == "extract")
        extract(words);
    else
        create(words);
    return 0;
} catch (const std::exception &failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
