#include "core/formats/tes4/tes4hash.h"

#include "core/formats/tes4/tes4layout.h"

#include <QByteArray>
#include <QtEndian>

#include <array>

namespace coffer::tes4 {

namespace {

struct ExtensionMark {
    QByteArrayView extension;
    std::array<quint8, 4> addends;
};

constexpr std::array extensionMarks{
    ExtensionMark{".nif", {0, 0x80, 0, 0}},    ExtensionMark{".kf", {0x80, 0, 0, 0}},
    ExtensionMark{".dds", {0x80, 0x80, 0, 0}}, ExtensionMark{".wav", {0, 0, 0, 0x80}},
    ExtensionMark{".adp", {0, 0x80, 0, 0x80}},
};

quint32 polynomial(QByteArrayView text)
{
    quint32 sum = 0;
    for (const char byte : text)
        sum = sum * 0x1003F + static_cast<quint8>(byte);
    return sum;
}

quint64 hashParts(QByteArrayView stem, QByteArrayView extension)
{
    const qsizetype size = stem.size();
    if (size == 0)
        return 0;

    std::array<quint8, 4> ends{quint8(stem.back()), quint8(size >= 3 ? stem[size - 2] : 0), quint8(size),
                               quint8(stem.front())};
    const QByteArrayView marked = extension.first(std::min<qsizetype>(extension.size(), 4));
    for (const ExtensionMark &mark : extensionMarks) {
        if (mark.extension == marked)
            std::ranges::transform(ends, mark.addends, ends.begin(), std::plus());
    }
    const quint32 middle = (size > 3 ? polynomial(stem.sliced(1, size - 3)) : 0) + polynomial(extension);
    return quint64(middle) << 32U | qFromLittleEndian<quint32>(ends.data());
}

qsizetype stemSize(QByteArrayView name)
{
    const qsizetype dot = name.lastIndexOf('.');
    return dot < 0 ? name.size() : dot;
}

} // namespace

quint64 hashFolder(QByteArrayView path)
{
    return hashParts(path.toByteArray().toLower(), {});
}

quint64 hashFile(QByteArrayView name)
{
    const QByteArray lowered = name.toByteArray().toLower();
    const qsizetype split = stemSize(lowered);
    return hashParts(QByteArrayView(lowered).first(split), QByteArrayView(lowered).sliced(split));
}

bool isHashable(QByteArrayView name)
{
    return stemSize(name) < 260 && name.size() - stemSize(name) < 16;
}

std::pair<QByteArrayView, QByteArrayView> splitPath(QByteArrayView path)
{
    const qsizetype slash = path.lastIndexOf('\\');
    return {slash < 0 ? rootFolderName : path.first(slash), path.sliced(slash + 1)};
}

} // namespace coffer::tes4
