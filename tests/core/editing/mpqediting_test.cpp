#include "core/formats/mpq/mpqdirectory.h"
#include "tests/core/editing/editfixtures.h"

namespace coffer::mpq {

using namespace testing;

namespace {

Directory directoryOf(const EditedArchive &archive)
{
    return *readDirectory(*InputFile::open(archive.path));
}

Files numberedFiles(int first, int count)
{
    Files files;
    for (int number = first; number < first + count; ++number)
        files.insert(u"file%1"_s.arg(number), prose(6000, number));
    return files;
}

} // namespace

class MpqEditingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFreeBlockIsReusedAndCompactingDropsIt()
    {
        EditedArchive archive(u"starcraft"_s, {{u"a"_s, noise(9000)}, {u"b"_s, noise(9000, 2)}});
        const BlockEntry removed = directoryOf(archive).blocks.front();
        VERIFY_OK(archive.document.remove({u"a"_s}));
        VERIFY_OK(archive.save());
        QCOMPARE(directoryOf(archive).blocks.front(), (BlockEntry{removed.offset, removed.storedSize}));

        VERIFY_OK(archive.add({{u"c"_s, noise(2000)}}));
        VERIFY_OK(archive.save());
        QCOMPARE(directoryOf(archive).blocks.front().offset, removed.offset);
        QCOMPARE(directoryOf(archive).blocks.front().size, 2000U);

        const qint64 size = QFileInfo(archive.path).size();
        VERIFY_OK(archive.save(true));
        QCOMPARE(QFileInfo(archive.path).size(), size - 7000 - 16);
    }

    void aDeletedSlotStaysMarkedOnlyWhereASearchMustPassIt()
    {
        const Files files = numberedFiles(0, 10);
        for (const QString &path : files.keys()) {
            EditedArchive archive(u"starcraft"_s, files);
            const Directory before = directoryOf(archive);
            const size_t slot = std::ranges::find(before.hashes, before.hashOf(path.toLatin1()), &HashEntry::nameHash)
                - before.hashes.begin();
            VERIFY_OK(archive.document.remove({path}));
            VERIFY_OK(archive.save());
            const bool endsARun = !before.hashes[(slot + 1) % before.hashes.size()].isLive();
            QCOMPARE(directoryOf(archive).hashes[slot].block, endsARun ? HashEntry::neverUsed : HashEntry::deleted);
        }
    }

    void theHashTableGrowsUnlessNamesAreMissing()
    {
        EditedArchive named(u"starcraft"_s, numberedFiles(0, 5));
        VERIFY_OK(named.add(numberedFiles(5, 30)));
        VERIFY_OK(named.save());
        QCOMPARE(directoryOf(named).hashes.size(), size_t(64));
        QCOMPARE(contentsOnDisk(named.path), numberedFiles(0, 35));

        EditedArchive unnamed(u"starcraft"_s, numberedFiles(0, 5), {.extras = {{u"listfile"_s, false}}});
        VERIFY_ERROR(unnamed.add(numberedFiles(5, 30)), ErrorCode::LimitExceeded, u"cannot grow");
    }

    void compactingRekeysFilesThatHaveNoName()
    {
        EditedArchive archive(u"starcraft"_s, numberedFiles(0, 4),
                              {.extras = {{u"listfile"_s, false}, {u"encrypt"_s, u"adjusted"_s}}});
        Files expected = contentsOnDisk(archive.path);
        VERIFY_OK(archive.document.remove({expected.firstKey()}));
        expected.erase(expected.begin());
        VERIFY_OK(archive.save(true));
        QCOMPARE(contentsOnDisk(archive.path), expected);
        QCOMPARE(expected.last(), prose(6000, 3));
        QCOMPARE(directoryOf(archive).blocks[1].offset, quint64(headerSizeOf(Version::Original)));
    }

    void localesAreKeptAndCanBeChanged()
    {
        EditedArchive archive(u"warcraft3"_s, {{u"a"_s, "neutral"}, {u"(locale de-DE)/a"_s, "deutsch"}});
        VERIFY_ERROR(archive.document.setOptions({u"a"_s}, {{u"locale"_s, u"de-DE"_s}}), ErrorCode::NameCollision,
                     u"same locale");
        VERIFY_OK(archive.document.setOptions({u"(locale de-DE)/a"_s}, {{u"locale"_s, u"fr-FR"_s}}));
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path), (Files{{u"a"_s, "neutral"}, {u"(locale fr-FR)/a"_s, "deutsch"}}));
    }

    void aSignatureIsVoidedOnlyWithConsentAndWhatPrecedesTheArchiveStays()
    {
        const QByteArray prefix = noise(1024);
        EditedArchive archive(prefix + *packBytes(u"warcraft3"_s, numberedFiles(0, 2)) + "NGIS" + noise(256));
        VERIFY_OK(archive.add(numberedFiles(2, 1)));
        VERIFY_ERROR(saveDocument(archive.document, archive.document.saveRequest()), ErrorCode::Unsupported,
                     u"voids the signature");
        VERIFY_OK(archive.save());
        QVERIFY(readFile(archive.path).startsWith(prefix));
        QVERIFY(findConcerns(archive.document.saveRequest()).empty());
    }
};

COFFER_TEST(MpqEditingTest)

} // namespace coffer::mpq

#include "mpqediting_test.moc"
