#include "core/formats/registry.h"
#include "tests/core/editing/editfixtures.h"
#include "tests/core/formats/mpq/stormliboracle.h"

#include <QDirIterator>
#include <QProcess>
#include <QStandardPaths>

namespace coffer {

using namespace testing;

namespace {

const Files newFile{{u"coffer/added.txt"_s, prose(9000)}};

void addRowsOfSamples(const QString &formatId = {})
{
    QTest::addColumn<QString>("sample");
    const QDir root(samplePath({}));
    for (QDirIterator found(root.path(), archiveNamePatterns(), QDir::Files, QDirIterator::Subdirectories);
         found.hasNext();) {
        const Result<ArchivePtr> archive = openArchive(found.next());
        if (archive && (*archive)->formatId().startsWith(formatId) && !hasFault((*archive)->findings()))
            QTest::newRow(qPrintable(root.relativeFilePath(found.filePath()))) << found.filePath();
    }
}

/// Hashes, flags, locale, key and checksums. A slot may change, as the hash table grows.
QStringList lastingDetails(const Archive &archive, const QString &path)
{
    QStringList values;
    for (const Property &row : archive.formatEntryDetails(archive.find(path).value())) {
        if (row.key != u"slot")
            values << row.value;
    }
    return values;
}

QString bsatoolPath()
{
    return qEnvironmentVariable("COFFER_BSATOOL", QStandardPaths::findExecutable(u"bsatool"_s));
}

Files bsatoolReads(const QString &archive)
{
    const QTemporaryDir folder;
    QProcess bsatool;
    bsatool.start(bsatoolPath(), {u"extractall"_s, archive, folder.path()});
    return bsatool.waitForFinished() && bsatool.exitCode() == 0 ? readFolder(folder.path()) : Files();
}

} // namespace

class SampleEditsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_SAMPLES(); }

    void addingAFileLeavesTheOthersAsTheyWere_data() { addRowsOfSamples(); }
    void addingAFileLeavesTheOthersAsTheyWere()
    {
        QFETCH(QString, sample);
        EditedArchive archive(readFile(sample));
        const ArchivePtr before = archive.document.snapshot();
        const bool takesOnlyTextures = std::ranges::any_of(before->entries(), &Entry::hasRebuiltHeader);
        const Files addition =
            takesOnlyTextures ? Files{{u"coffer/added.dds"_s, *readEntry(before, before->entry(0).path)}} : newFile;
        const Result<std::vector<Error>> added = archive.add(addition);
        if (!added) {
            QVERIFY2(added.error().cause.contains(u"not known"), errorText(added));
            qInfo("%s", errorText(added).constData());
            return;
        }
        const bool isRebuilt = std::ranges::count(findConcerns(archive.document.saveRequest()),
                                                  Concern::Kind::RebuildsProtected, &Concern::kind)
            > 0;
        VERIFY_OK(archive.save());

        const ArchivePtr after = archive.document.snapshot();
        // An archive without names lists the new file by its hash.
        const QString listed = after->find(addition.firstKey()) ? addition.firstKey() : after->entries().back().path;
        QCOMPARE(*readEntry(after, listed), addition.first());
        for (const Entry &entry : before->entries()) {
            const Result<QByteArray> content = readEntry(before, entry.path);
            if (entry.isSpecial || (isRebuilt && !content))
                continue;
            QVERIFY2(after->find(entry.path), qPrintable(entry.path));
            QVERIFY2(!content || *content == *readEntry(after, entry.path), qPrintable(entry.path));
            if (isRebuilt)
                continue;
            QVERIFY2(storedBytesOf(*before, entry.path) == storedBytesOf(*after, entry.path), qPrintable(entry.path));
            QCOMPARE(lastingDetails(*after, entry.path), lastingDetails(*before, entry.path));
        }
        if (faultsOnDisk(sample).isEmpty())
            QCOMPARE(faultsOnDisk(archive.path), QString());

        VERIFY_OK(archive.save(true));
        QVERIFY(contentsOnDisk(archive.path) == contentsOf(after));
    }

    void stormLibReadsWhatItReadBefore_data() { addRowsOfSamples(u"mpq"_s); }
    void stormLibReadsWhatItReadBefore()
    {
        if (!haveStormLib())
            SKIP_VISIBLY("StormLib is not installed");
        QFETCH(QString, sample);
        EditedArchive archive(readFile(sample));
        QStringList paths;
        for (const Entry &entry : archive.document.snapshot()->entries()) {
            if (entry.hasName && !entry.isSpecial && !entry.path.startsWith(u'('))
                paths << entry.path;
        }
        Result<Files> expected = stormLibReads(archive.path, paths, 0, Checksums::MayFail);
        if (!expected || !archive.add(newFile))
            return;
        VERIFY_OK(archive.save());
        expected->insert(newFile);
        VERIFY_LET(read, stormLibReads(archive.path, expected->keys(), 0, Checksums::MayFail));
        QVERIFY(read == *expected);
    }

    void bsatoolReadsWhatItReadBefore_data() { addRowsOfSamples(u"tes"_s); }
    void bsatoolReadsWhatItReadBefore()
    {
        if (bsatoolPath().isEmpty())
            SKIP_VISIBLY("bsatool is not on the PATH; set COFFER_BSATOOL to it");
        QFETCH(QString, sample);
        EditedArchive archive(readFile(sample));
        const Files expected = bsatoolReads(archive.path);
        if (expected.isEmpty())
            return;
        VERIFY_OK(archive.add(newFile));
        VERIFY_OK(archive.save());
        Files read = bsatoolReads(archive.path);
        // Where names are embedded, bsatool pads every uncompressed file by the length of its name.
        QVERIFY(read.take(newFile.firstKey()).startsWith(newFile.first()));
        QVERIFY(read == expected);
    }
};

COFFER_TEST(SampleEditsTest)

} // namespace coffer

#include "sampleedits_test.moc"
