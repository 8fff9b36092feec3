#include "tests/support/fixtures.h"

#include "core/formats/registry.h"
#include "core/games/packplan.h"

#include <QDir>
#include <QDirIterator>
#include <QRandomGenerator>
#include <QTemporaryDir>

#include <array>

namespace coffer::testing {

QByteArray noise(qsizetype size, quint32 seed)
{
    std::vector<quint32> words(size / 4 + 1);
    QRandomGenerator(seed).fillRange(words.data(), std::ssize(words));
    return {reinterpret_cast<const char *>(words.data()), size};
}

QByteArray prose(qsizetype size, quint32 seed)
{
    static constexpr std::array words{"iron ", "dagger ",  "of ",    "the ",  "moon ",   "sugar ",
                                      "silt ", "strider ", "guild ", "ash\n", "scroll ", "north "};
    QRandomGenerator random(seed);
    QByteArray text;
    while (text.size() < size)
        text += words.at(random.bounded(quint32(words.size())));
    return text.left(size);
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

void writeFile(const QString &path, const QByteArray &content)
{
    QFile file(path);
    if (!QDir().mkpath(QFileInfo(path).path()) || !file.open(QIODevice::WriteOnly)
        || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
}

void writeFolder(const QString &folder, const Files &files)
{
    QDir().mkpath(folder);
    for (const auto &[path, content] : files.asKeyValueRange())
        writeFile(folder + u'/' + path, content);
}

Files readFolder(const QString &folder)
{
    Files files;
    for (QDirIterator iterator(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); iterator.hasNext();) {
        const QString path = iterator.next();
        files.insert(QDir(folder).relativeFilePath(path), readFile(path));
    }
    return files;
}

Draft draftOf(const Files &files, Compression compression)
{
    Draft draft;
    for (const auto &[path, content] : files.asKeyValueRange())
        draft.push_back({path, Source::fromBytes(content), compression});
    return draft;
}

Result<ArchivePtr> openBytes(const QByteArray &bytes, const OpenOptions &options)
{
    return openArchive(InputFile::fromBytes(u"test.bsa"_s, bytes), options);
}

Result<QByteArray> writeBytes(const ArchiveWriter &writer, const Draft &draft, int threads)
{
    const QTemporaryDir folder;
    JobContext context(threads);
    COFFER_TRY(writer.save(draft, folder.filePath(u"test.bsa"_s), context));
    return readFile(folder.filePath(u"test.bsa"_s));
}

Result<QByteArray> packBytes(const QString &gameId, const Files &files, const PackOptions &options, int threads)
{
    COFFER_LET(game, findGame(gameId));
    COFFER_LET(plan, planPack(draftOf(files), {}, *game, options));
    return writeBytes(*plan.writer, plan.draft, threads);
}

ArchivePtr archiveOf(const Files &files)
{
    return *openBytes(*packBytes(u"morrowind"_s, files));
}

QStringList pathsOf(const Archive &archive)
{
    QStringList paths;
    std::ranges::transform(archive.entries(), std::back_inserter(paths), &Entry::path);
    return paths;
}

Result<QByteArray> readEntry(const ArchivePtr &archive, const QString &path, ByteRange range)
{
    const std::optional<EntryIndex> index = archive->find(path);
    if (!index)
        return Error{ErrorCode::NotFound, u"no such entry"_s, {}, path};
    JobContext context;
    return Source::fromEntry(archive, *index).read(range, context);
}

Result<Files> readEntries(const ArchivePtr &archive)
{
    Files files;
    JobContext context;
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        COFFER_LET(content, Source::fromEntry(archive, index).read({}, context));
        files.insert(archive->entry(index).path, content);
    }
    return files;
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + u"/../bin/"_s + name;
}

QString samplePath(const QString &name)
{
    const QString besideProject = QStringLiteral(COFFER_SOURCE_DIR "/../shared/samples");
    return QDir::cleanPath(qEnvironmentVariable("COFFER_SAMPLES", besideProject) + u'/' + name);
}

bool haveSamples()
{
    return QFile::exists(samplePath(u"manifest.json"_s));
}

} // namespace coffer::testing
