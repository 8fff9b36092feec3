#include "core/editing/snapshot.h"
#include "core/formats/overlay/overlay.h"
#include "core/formats/registry.h"
#include "core/jobs/compare/patch.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

Files firstRelease()
{
    return {{u"a/same.txt"_s, prose(5000)}, {u"a/edited.txt"_s, "one"}, {u"a/gone.txt"_s, "gone"}};
}

Files secondRelease()
{
    return {{u"A/Same.txt"_s, prose(5000)}, {u"a/edited.txt"_s, "two"}, {u"a/new.txt"_s, "new"}};
}

Place packedFor(const QString &game, const Files &files)
{
    return Place::of(*openBytes(*packBytes(game, files)));
}

Result<Comparison> compared(const Place &before, const Place &after)
{
    JobContext context;
    return compare(before, after, {}, context);
}

QStringList listingOf(const Comparison &comparison)
{
    QStringList lines;
    for (const Difference &difference : comparison.differences)
        lines << differenceId(difference.kind) + u' ' + difference.path.toLower();
    return lines;
}

Result<PatchPlan> patchFor(const QString &gameId, const Place &before, const Place &after)
{
    COFFER_LET(comparison, compared(before, after));
    COFFER_LET(game, findGame(gameId));
    return planPatch(comparison, *game, {});
}

Place placeOfEntry(const Source &source)
{
    return Place::of(source.entryOrigin()->archive);
}

} // namespace

class CompareTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anyTwoFormatsOrAFolderGiveTheSameDifferences()
    {
        const QTemporaryDir folder;
        writeFolder(folder.filePath(u"1"_s), firstRelease());
        writeFolder(folder.filePath(u"2"_s), secondRelease());
        std::vector<Place> earlier{{folder.filePath(u"1"_s)}};
        std::vector<Place> later{{folder.filePath(u"2"_s)}};
        for (const QString &game : {u"morrowind"_s, u"oblivion"_s, u"skyrimse"_s, u"fallout4"_s, u"warcraft3"_s}) {
            earlier.push_back(packedFor(game, firstRelease()));
            later.push_back(packedFor(game, secondRelease()));
        }
        for (const Place &before : earlier) {
            for (const Place &after : later) {
                VERIFY_LET(comparison, compared(before, after));
                QCOMPARE(listingOf(comparison),
                         (QStringList{u"changed a/edited.txt"_s, u"removed a/gone.txt"_s, u"added a/new.txt"_s}));
                QCOMPARE(comparison.sameCount, 1U);
            }
        }
    }

    void theLastByteOfALargeFileCounts()
    {
        const QByteArray large(8_MiB + 100, 'x');
        const Place before = Place::of(archiveOf({{u"a"_s, large + '1'}, {u"b"_s, large}}));
        VERIFY_LET(comparison, compared(before, Place::of(archiveOf({{u"a"_s, large + '2'}, {u"b"_s, large}}))));
        QCOMPARE(listingOf(comparison), {u"changed a"_s});
    }

    void aHeaderThatBa2RebuildsIsNoChange()
    {
        const QByteArray header =
            DdsHeader{.size = {4, 4}, .pixelFlags = 4, .fourCc = "DXT1"}.bytes().replace(40, 4, "NVTT");
        const Place packed = packedFor(
            u"fallout4"_s, {{u"textures/a.dds"_s, header + noise(8)}, {u"textures/b.dds"_s, header + noise(8)}});
        const Place loose = Place::of(
            archiveOf({{u"textures/a.dds"_s, header + noise(8)}, {u"textures/b.dds"_s, header + noise(8, 2)}}));
        VERIFY_LET(comparison, compared(packed, loose));
        QCOMPARE(listingOf(comparison), {u"changed textures/b.dds"_s});
        QCOMPARE(comparison.rebuiltCount, 1U);
    }

    void anUnreadableFileIsNeitherTheSameNorChanged()
    {
        const Source damaged =
            GeneratedEntry::source(3, [](ByteRange) { return Error{ErrorCode::Io, u"a bad sector"_s}; });
        VERIFY_LET(comparison, compared(placeOfEntry(GeneratedEntry::source("abc")), placeOfEntry(damaged)));
        QCOMPARE(listingOf(comparison), {u"unreadable entry"_s});
        QVERIFY(hasFault(comparison.findings));
        QVERIFY(comparison.changedItems().empty());
        VERIFY_ERROR(compared({u"missing.bsa"_s}, placeOfEntry(damaged)), ErrorCode::NotFound, u"missing.bsa");
    }

    void anMpqPatchMarksWhatWasRemoved()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"patch.mpq"_s);
        const Place before = packedFor(u"wow"_s, firstRelease());
        VERIFY_LET(plan, patchFor(u"wow"_s, before, packedFor(u"wow"_s, secondRelease())));
        QVERIFY(plan.leftOut.empty());
        JobContext context;
        VERIFY_OK(buildPatch(plan, path, IfExists::Refuse, context));

        VERIFY_LET(patch, openArchive(path, {}));
        QCOMPARE(*readEntry(patch, u"a/edited.txt"_s), "two");
        QCOMPARE(*readEntry(patch, u"a/new.txt"_s), "new");
        QVERIFY(!patch->find(u"a/same.txt"_s));
        QCOMPARE(entryRole(*patch, patch->find(u"a/gone.txt"_s).value()).kind, EntryRole::Kind::DeletionMarker);

        VERIFY_LET(againstPatch, compared(before, {path}));
        QCOMPARE(againstPatch.differences.at(1).kind, Difference::Kind::Removed);
        QVERIFY(againstPatch.differences.at(1).note.contains(u"deletion marker"));

        VERIFY_LET(againstTab, compared(before, Place::of(Snapshot::withoutChanges(patch))));
        QCOMPARE(listingOf(againstTab), listingOf(againstPatch));
    }

    void aPatchWithoutMarkersTellsWhatStays()
    {
        const Place before = packedFor(u"oblivion"_s, firstRelease());
        VERIFY_LET(plan, patchFor(u"oblivion"_s, before, packedFor(u"oblivion"_s, secondRelease())));
        QCOMPARE(plan.pack.draft.size(), 2U);
        QCOMPARE(plan.leftOut.size(), 1U);
        QCOMPARE(plan.leftOut[0].entry, u"a/gone.txt");

        VERIFY_LET(empty, patchFor(u"oblivion"_s, before, before));
        VERIFY_ERROR(firstFault(empty.findings(), {}), ErrorCode::NotFound, u"would be empty");
    }

    void aPatchWarnsOfTexturesThatTheGameWantsApart()
    {
        const Place after = Place::of(archiveOf({{u"textures/a.dds"_s, "1"}, {u"meshes/a.nif"_s, "2"}}));
        VERIFY_LET(mixed, patchFor(u"fallout4"_s, Place::of(archiveOf({})), after));
        QVERIFY(mixed.findings().at(0).detail.cause.contains(u"archive of their own"));
        VERIFY_LET(alone, patchFor(u"fallout4"_s, Place::of(archiveOf({{u"meshes/a.nif"_s, "2"}})), after));
        QVERIFY(alone.findings().empty());
    }

    void aPatchNeverReplacesWhatItIsMadeFrom()
    {
        const QTemporaryDir folder;
        const QByteArray original = *packBytes(u"oblivion"_s, firstRelease());
        writeFolder(folder.path(), {{u"old.bsa"_s, original}, {u"new/a/new.txt"_s, "new"}});
        VERIFY_LET(plan, patchFor(u"oblivion"_s, {folder.filePath(u"old.bsa"_s)}, {folder.filePath(u"new"_s)}));
        JobContext context;
        for (const QString &name : {u"new/../old.bsa"_s, u"new/a/new.txt"_s}) {
            VERIFY_ERROR(buildPatch(plan, folder.filePath(name), IfExists::Replace, context), ErrorCode::AlreadyExists,
                         u"made from this file");
        }
        QCOMPARE(readFile(folder.filePath(u"old.bsa"_s)), original);
    }

    void realArchivesWithOtherCodecsAreTheSame()
    {
        REQUIRE_SAMPLES();
        const QString folder = samplePath(u"bsa-rs/tes4_compression_test"_s);
        VERIFY_LET(archives, compared({folder + u"/test_104.bsa"_s}, {folder + u"/test_105.bsa"_s}));
        QCOMPARE(listingOf(archives), QStringList());
        QCOMPARE(archives.sameCount, 2U);
    }

    void unnamedFilesOfARealMapArePairedByContent()
    {
        REQUIRE_SAMPLES();
        VERIFY_LET(map, openArchive(samplePath(u"mpqcli/mpq_without_internal_listfile.mpq"_s), {}));
        Files renamed;
        for (const Entry &entry : map->entries()) {
            if (!entry.hasName)
                renamed.insert(u"file %1"_s.arg(renamed.size()), *readEntry(map, entry.path));
        }
        QVERIFY(!renamed.isEmpty());
        VERIFY_LET(comparison, compared(Place::of(map), Place::of(archiveOf(renamed))));
        QCOMPARE(comparison.sameCount, quint64(renamed.size()));
    }
};

COFFER_TEST(CompareTest)

} // namespace coffer

#include "compare_test.moc"
