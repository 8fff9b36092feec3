// Makes what the benchmarks need and no package holds.
//
//   files TARGET COUNT FOLDERS [FIRST]    small files, spread over that many folders
//   textures TARGET COUNT SIDE            textures with all their mips
//
// TARGET is an Oblivion archive if it ends in ".bsa", and else a folder.

#include "core/base/tr.h"
#include "core/formats/tes4/tes4writer.h"
#include "core/jobs/extract.h"
#include "core/samples/sampletextures.h"

#include <QCoreApplication>
#include <QDebug>

#include <array>

using namespace coffer;

namespace {

/// As long as a game's own paths, and in no order.
QString filePath(quint32 index, quint32 folderCount)
{
    constexpr std::array materials{"iron", "steel", "glass", "ebony", "dwarven", "elven", "leather"};
    constexpr std::array things{"cuirass", "gauntlets", "helmet", "shield", "longsword"};
    constexpr std::array extensions{"nif", "dds", "kf"};
    const quint32 scrambled = index * 2654435761U;
    return u"meshes/armor/set%1/%2%3_%4.%5"_s.arg(index % folderCount)
        .arg(QLatin1StringView(materials.at(scrambled % materials.size())),
             QLatin1StringView(things.at(scrambled / 7 % things.size())))
        .arg(index)
        .arg(QLatin1StringView(extensions.at(scrambled / 35 % extensions.size())));
}

Draft smallFiles(quint32 count, quint32 folderCount, quint32 first)
{
    Draft draft;
    for (quint32 index = first; index < first + count; ++index) {
        const QString path = filePath(index, folderCount);
        draft.push_back({path, Source::fromBytes(path.toUtf8().repeated(2 + index % 5)), Compression::Zlib});
    }
    return draft;
}

Draft textures(quint32 count, int side)
{
    const QByteArray texture = samples::blockTexture(side, samples::woodPattern);
    Draft draft;
    for (quint32 index = 0; index < count; ++index)
        draft.push_back({u"textures/wood%1.dds"_s.arg(index), Source::fromBytes(texture), Compression::Zlib});
    return draft;
}

Result<void> writeInput(const Draft &draft, const QString &target)
{
    JobContext context;
    if (target.endsWith(u".bsa"))
        return tes4::Writer({.version = tes4::Version::Oblivion}).save(draft, target, context);

    std::vector<ExtractItem> items;
    for (const DraftEntry &entry : draft)
        items.push_back({entry.path, entry.source});
    COFFER_LET(plan, planExtraction(std::move(items), {.folder = target}, context));
    COFFER_LET(report, extract(plan, context));
    return firstFault(report.findings(), target);
}

} // namespace

int main(int argc, char **argv) // NOLINT(bugprone-exception-escape): only running out of memory throws
{
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const auto number = [&](qsizetype index) { return words.value(index).toUInt(); };
    const Draft draft = words.value(1) == u"textures" ? textures(number(3), int(number(4)))
                                                      : smallFiles(number(3), std::max(number(4), 1U), number(5));
    const Result<void> outcome = writeInput(draft, words.value(2));
    if (!outcome)
        qCritical().noquote() << outcome.error().message();
    return outcome ? 0 : 1;
}
