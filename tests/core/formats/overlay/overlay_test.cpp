#include "core/formats/mpq/mpqlayout.h"
#include "core/formats/overlay/overlay.h"
#include "core/formats/registry.h"
#include "core/games/packplan.h"
#include "core/io/bytewriter.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::testing {

class OverlayTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFormatWithoutRolesHasPlainFiles()
    {
        const EntryRole role = entryRole(*archiveOf({{u"meshes/a.nif"_s, "a"}}), 0);
        QCOMPARE(role.plainPath, u"meshes/a.nif");
        QCOMPARE(role.kind, EntryRole::Kind::File);
        QVERIFY(role.locale.isEmpty() && role.isReachable);
    }

    void aFileInOneLocaleTellsItThoughItsPathDoesNot()
    {
        VERIFY_LET(archive, openMpq(mpqBytes(draftOf({{u"ui/a.txt"_s, "a"}}), {.locale = 0x412})));
        const EntryRole role = entryRole(*archive, archive->find(u"ui/a.txt"_s).value());
        QCOMPARE(role.plainPath, u"ui/a.txt");
        QCOMPARE(role.locale, u"ko-KR");
    }

    void aPatchIsToldFromAFile()
    {
        const QByteArray patch = "PTCH" + prose(100);
        const QByteArray record = ByteWriter().u32(28).u32(0x80000000).u32(patch.size()).data() + QByteArray(16, '\0');
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, record + patch}, {u"b"_s, record + patch}})));
        bent.blockOf("a").flags |= mpq::blockflag::patch;

        VERIFY_LET(archive, openMpq(bent.bytes()));
        QCOMPARE(entryRole(*archive, archive->find(u"a"_s).value()).kind, EntryRole::Kind::Patch);
        QCOMPARE(entryRole(*archive, archive->find(u"b"_s).value()).kind, EntryRole::Kind::File);
    }

    void ofTwoCopiesInOneLocaleOnlyOneIsReachable()
    {
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, "one"}, {u"(locale de-DE)/a"_s, "two"}})));
        const mpq::HashEntry neutral = bent.slotOf("a");
        for (mpq::HashEntry &slot : bent.hashes) {
            if (slot.nameHash == neutral.nameHash)
                slot.variant.locale = 0;
        }

        VERIFY_LET(archive, openMpq(bent.bytes()));
        QList<bool> reachable;
        for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
            if (const EntryRole role = entryRole(*archive, index); role.plainPath == u"a")
                reachable.append(role.isReachable);
        }
        std::ranges::sort(reachable);
        QCOMPARE(reachable, (QList{false, true}));
    }

    void markersAreWrittenOnlyForGamesThatHeedThem_data()
    {
        QTest::addColumn<QString>("gameId");
        QTest::addColumn<bool>("heeds");
        QTest::newRow("morrowind") << u"morrowind"_s << false;
        QTest::newRow("diablo") << u"diablo"_s << false;
        QTest::newRow("wow") << u"wow"_s << true;
    }

    void markersAreWrittenOnlyForGamesThatHeedThem()
    {
        QFETCH(QString, gameId);
        QFETCH(bool, heeds);
        VERIFY_LET(game, findGame(gameId));
        VERIFY_LET(plan, planPack(draftOf({{u"kept.txt"_s, "a"}}), {}, *game, {}));
        const auto writer = withDeletionMarkers(*plan.writer, {u"old/gone.txt"_s, u"old/gone.txt"_s});
        QCOMPARE(writer != nullptr, heeds);
        if (!heeds)
            return;

        VERIFY_LET(bytes, writeBytes(*writer, plan.draft));
        VERIFY_LET(archive, openMpq(bytes));
        QCOMPARE(packedPaths(*archive).size(), 2);
        QCOMPARE(entryRole(*archive, archive->find(u"old/gone.txt"_s).value()).kind, EntryRole::Kind::DeletionMarker);
        QCOMPARE(entryRole(*archive, archive->find(u"kept.txt"_s).value()).kind, EntryRole::Kind::File);
    }
};

COFFER_TEST(OverlayTest)

} // namespace coffer::testing

#include "overlay_test.moc"
