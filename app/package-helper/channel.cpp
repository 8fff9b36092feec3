#include "app/package-helper/channel.h"

#include <array>
#include <cstdio>
#include <cstdlib>

namespace coffer::package::channel {

namespace {

void leaveUnless(bool isConnected)
{
    if (!isConnected)
        std::_Exit(EXIT_SUCCESS);
}

void put(const QByteArray &bytes)
{
    const auto size = static_cast<size_t>(bytes.size());
    leaveUnless(std::fwrite(bytes.constData(), 1, size, stdout) == size);
}

void get(char *target, size_t size)
{
    leaveUnless(std::fread(target, 1, size, stdin) == size);
}

} // namespace

void send(const Message &message)
{
    put(message.header());
    put(message.content);
}

Message receive()
{
    leaveUnless(std::fflush(stdout) == 0);
    std::array<char, Message::headerSize> header{};
    get(header.data(), header.size());
    const quint32 size = Message::contentSizeIn(header.data());
    leaveUnless(size <= Message::largestContent);
    Message message{static_cast<Say>(header[0]), QByteArray(static_cast<int>(size), Qt::Uninitialized)};
    get(message.content.data(), size);
    return message;
}

} // namespace coffer::package::channel
