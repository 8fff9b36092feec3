#include "app/package-helper/channel.h"
#include "app/package-helper/failure.h"
#include "app/package-helper/packer.h"
#include "app/package-helper/sevenzipdirectory.h"
#include "app/package-helper/tardirectory.h"
#include "app/package-helper/unpack.h"
#include "app/package-helper/zipdirectory.h"
#include "core/io/binarystreams.h"

#if QT_VERSION_MAJOR == 5
#include <QTextCodec>
#endif

namespace coffer::package {

namespace {

void list(const Message &request)
{
    Container container{};
    Codec codec{};
    quint64 fileSize = 0;
    require(request.read(container, codec, fileSize), Problem::Library);
    if (container == Container::Zip)
        zip::sendDirectory(fileSize);
    else if (container == Container::SevenZip)
        sevenzip::sendDirectory(fileSize);
    else
        tar::sendDirectory(codec, fileSize);
}

void unpack(const Message &request)
{
    Block block;
    quint64 offset = 0;
    quint64 size = 0;
    require(request.readRecord(block, offset, size), Problem::Library);
    sendUnpacked(block, offset, size);
}

void pack(const Message &request, std::unique_ptr<Packer> &packer)
{
    if (request.say == Say::StartPackage) {
        Container container{};
        require(request.read(container), Problem::Library);
        packer = container == Container::Zip ? makeZipPacker() : makeSevenZipPacker();
        return;
    }
    require(packer != nullptr, Problem::Library);
    if (request.say == Say::StartMember) {
        QString path;
        qint64 size = 0;
        qint64 modified = 0;
        bool compress = false;
        require(request.read(path, size, modified, compress), Problem::Library);
        packer->startMember(path, size, modified, compress);
    } else if (request.say == Say::Bytes) {
        packer->write(request.content);
    } else {
        packer->finish();
        packer.reset();
    }
}

/// Returns the last word on the request.
Message serve(const Message &request, std::unique_ptr<Packer> &packer)
{
    try {
        if (request.say == Say::List)
            list(request);
        else if (request.say == Say::Unpack)
            unpack(request);
        else
            pack(request, packer);
        return {Say::Done};
    } catch (const Failure &failure) {
        return Message::of(Say::Failed, failure.problem, failure.detail);
    } catch (const std::bad_alloc &) {
        return Message::of(Say::Failed, Problem::OutOfMemory, QString());
    }
}

} // namespace

} // namespace coffer::package

int main() // NOLINT(bugprone-exception-escape): Coffer reports a helper that ends
{
    using namespace coffer::package;

#if QT_VERSION_MAJOR == 5
    // KZip writes names in the locale's encoding.
    QTextCodec::setCodecForLocale(QTextCodec::codecForName("UTF-8"));
#endif

    coffer::makeStandardStreamsBinary();
    channel::send(Message::of(Say::Hello, protocolVersion));
    std::unique_ptr<Packer> packer;
    for (;;)
        channel::send(serve(channel::receive(), packer));
}
