#include "core/formats/mpq/mpqdirectory.h"
#include "core/formats/mpq/mpqtables.h"
#include "tests/core/editing/editfixtures.h"

#include <QtEndian>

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

    void tablesThatPrecedeTheDataStayThere()
    {
        // As in a Diablo save: the header, the block table, the hash table, then the files.
        constexpr quint32 count = 8;
        constexpr quint64 hashesOffset = 0x68 + count * tableEntrySize;
        constexpr quint64 dataOffset = hashesOffset + count * tableEntrySize;
        std::vector<HashEntry> hashes(count);
        std::vector<BlockEntry> blocks(count);
        insertHashEntry(hashes, "hero", {}, 0);
        blocks.front() = {dataOffset, 4, 4, blockflag::exists};
        const Header header{Version::Original, 3, dataOffset + 4, count, count, {hashesOffset}, {0x68}};
        EditedArchive archive(writeHeader(header).leftJustified(0x68, '\0') + writeBlockTable(blocks)
                              + writeHashTable(hashes) + "data");

        VERIFY_OK(archive.add({{u"game"_s, "more"}}));
        VERIFY_OK(archive.save(true));
        QCOMPARE(contentsOnDisk(archive.path), (Files{{u"hero"_s, "data"}, {u"game"_s, "more"}}));
        QCOMPARE(directoryOf(archive).header.hashes.offset, hashesOffset);
        QCOMPARE(directoryOf(archive).header.blockCount, count);
    }

    void aProtectedArchiveIsRebuiltOrElseReadOnly()
    {
        constexpr qsizetype headerSizeField = 0x04;
        constexpr qsizetype hashCountField = 0x18;
        const auto bent = [](qsizetype field, bool hasListfile) {
            QByteArray bytes =
                *packBytes(u"starcraft"_s, numberedFiles(0, 3), {.extras = {{u"listfile"_s, hasListfile}}});
            qToLittleEndian<quint32>(0x400000, bytes.data() + field);
            return bytes;
        };
        VERIFY_ERROR(EditedArchive(bent(hashCountField, false)).document.checkEditable(), ErrorCode::Unsupported,
                     u"3 files");

        EditedArchive archive(bent(headerSizeField, true));
        VERIFY_OK(archive.add(numberedFiles(3, 1)));
        VERIFY_ERROR(saveDocument(archive.document, archive.document.saveRequest()), ErrorCode::Unsupported,
                     u"builds it anew");
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path), numberedFiles(0, 4));
        QVERIFY(archive.document.snapshot()->findings().empty());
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
