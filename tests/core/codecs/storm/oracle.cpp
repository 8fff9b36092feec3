// Passes standard input through one of StormLib's codecs to standard output. Exits with 1 if StormLib refuses it.
//
//   compress MASK HUFFMAN_TABLE ADPCM_LEVEL
//   implode
//   decompress PLAIN_SIZE        as in archives of format version 0
//   decompress2 PLAIN_SIZE       as in later versions
//   explode PLAIN_SIZE

#include <StormLib.h>

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

int main(int argc, char **argv)
{
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const std::string &command = arguments.at(0);
    const auto number = [&](size_t index) { return std::stoi(arguments.at(index)); };

    std::string input(std::istreambuf_iterator<char>(std::cin), {});
    const auto inputSize = static_cast<int>(input.size());
    int size = command == "compress" || command == "implode" ? inputSize : number(1);

    // StormLib strays a little past both buffers.
    constexpr size_t slack = 1024;
    input.append(slack, '\0');
    std::string output(size + slack, '\0');

    int succeeded = 0;
    if (command == "compress")
        succeeded = SCompCompress(output.data(), &size, input.data(), inputSize, number(1), number(2), number(3));
    else if (command == "implode")
        succeeded = SCompImplode(output.data(), &size, input.data(), inputSize);
    else if (command == "decompress")
        succeeded = SCompDecompress(output.data(), &size, input.data(), inputSize);
    else if (command == "decompress2")
        succeeded = SCompDecompress2(output.data(), &size, input.data(), inputSize);
    else if (command == "explode")
        succeeded = SCompExplode(output.data(), &size, input.data(), inputSize);
    if (!succeeded)
        return 1;
    std::cout.write(output.data(), size);
    return 0;
}
