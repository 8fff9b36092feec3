// Has StormLib extract a file with a patch archive on top: BASE PATCH NAME TARGET

#include <StormLib.h>

int main(int argc, char **argv)
{
    HANDLE archive = nullptr;
    const bool succeeded = argc == 5 && SFileOpenArchive(argv[1], 0, MPQ_OPEN_READ_ONLY, &archive)
        && SFileOpenPatchArchive(archive, argv[2], "", 0) && SFileExtractFile(archive, argv[3], argv[4], 0);
    return succeeded ? 0 : 1;
}
