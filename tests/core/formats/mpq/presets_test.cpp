#include "core/games/packplan.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::mpq {

using namespace testing;

namespace {

Result<QByteArray> packFor(const QString &gameId, const Files &files, const PackOptions &options = {})
{
    COFFER_LET(game, findGame(gameId));
    COFFER_LET(plan, planPack(draftOf(files), {}, *game, options));
    const QTemporaryDir folder;
    JobContext context;
    COFFER_TRY(plan.writer->save(plan.draft, folder.filePath(u"a.mpq"_s), context));
    return readFile(folder.filePath(u"a.mpq"_s));
}

} // namespace

class PresetsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachGameGetsItsOwnLayout_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QVariantMap>("extras");
        QTest::addColumn<QString>("layout");
        const auto add = [](const char *game, const char *edition, const char *layout) {
            const QVariantMap extras = *edition ? QVariantMap{{u"edition"_s, QString(edition)}} : QVariantMap();
            QTest::addRow("%s %s", game, edition) << QString(game) << extras << QString(layout);
        };
        // The version, sector size and attributes; the codec; the flags of a small and of a large file.
        add("diablo", "", "0|4.0 KiB|none|PKWare|0x80000100|0x80000100");
        add("starcraft", "", "0|4.0 KiB|none|PKWare|0x80000200|0x80000200");
        add("diablo2", "", "0|4.0 KiB|none|PKWare|0x80000200|0x80000200");
        add("warcraft3", "", "0|4.0 KiB|CRC32|zlib|0x80000200|0x80000200");
        add("wow", "classic", "0|4.0 KiB|CRC32, MD5|zlib|0x80000200|0x80000200");
        add("wow", "", "1|4.0 KiB|CRC32, MD5|zlib|0x84000200|0x84000200");
        add("wow", "cataclysm", "3|16 KiB|CRC32, MD5|zlib|0x81000200|0x84000200");
        add("starcraft2", "", "3|16 KiB|CRC32, MD5|zlib|0x81000200|0x84000200");
    }

    void eachGameGetsItsOwnLayout()
    {
        QFETCH(QString, game);
        QFETCH(QVariantMap, extras);
        VERIFY_LET(bytes,
                   packFor(game, {{u"a"_s, prose(16'384)}, {u"b"_s, prose(16'385)}, {u"c.smk"_s, prose(999)}},
                           {.extras = extras}));
        VERIFY_LET(archive, openMpq(bytes));

        const Properties details = archive->details();
        const QStringList layout{valueOf(details, u"version"_s),
                                 valueOf(details, u"sector_size"_s),
                                 valueOf(details, u"attributes"_s),
                                 valueOf(archive->entryDetails(1), u"codecs"_s),
                                 valueOf(archive->entryDetails(0), u"flags"_s).left(10),
                                 valueOf(archive->entryDetails(1), u"flags"_s).left(10)};
        QTEST(layout.join(u'|'), "layout");
        QCOMPARE(archive->entry(2).compression, Compression::None);
    }

    void everySwitchAndChoiceGivesASoundArchive()
    {
        const Files files{{u"a.txt"_s, prose(5000)}};
        for (const Game &game : games()) {
            for (const PackExtra &extra : game.extras) {
                QVariantList values;
                std::ranges::copy(extra.choiceIds(), std::back_inserter(values));
                if (extra.kind == PackExtra::Kind::Switch)
                    values = {true, false};
                for (const QVariant &value : std::as_const(values)) {
                    VERIFY_LET(bytes, packFor(game.id, files, {.extras = {{extra.key, value}}}));
                    VERIFY_LET(read, readPackedFiles(bytes));
                    QVERIFY(read.values() == files.values());
                    QCOMPARE(faultsOf(bytes), QString());
                }
            }
        }
    }

    void soundIsLossyOnlyWhenAskedFor()
    {
        const Files files{{u"a.wav"_s, waveFile(1, 30'000)}};
        VERIFY_LET(usual, packFor(u"starcraft"_s, files));
        VERIFY_LET(lossy, packFor(u"starcraft"_s, files, {.extras = {{u"adpcm"_s, u"medium"_s}}}));
        QVERIFY(*readPackedFiles(usual) == files);
        QCOMPARE((*openMpq(lossy))->entry(0).compression, Compression::Adpcm);
    }

    void extrasReadTheFilesThatTheyName()
    {
        const QTemporaryDir folder;
        const QByteArray header = QByteArray("HM3W\0\0\0\0Name", 12).leftJustified(512, '\0');
        writeFolder(folder.path(), {{u"gone"_s, "\uFEFFold/a.txt\r\n\r\nb.txt;b.txt"}, {u"map"_s, header + "rest"}});
        const QString gone = folder.filePath(u"gone"_s);

        VERIFY_LET(patch, packFor(u"wow"_s, {}, {.extras = {{u"deletions"_s, gone}, {u"user-data"_s, gone}}}));
        VERIFY_LET(archive, openMpq(patch));
        QCOMPARE(packedPaths(*archive), (QStringList{u"old/a.txt"_s, u"b.txt"_s}));
        QCOMPARE(*readEntry(archive, u"(user data)"_s), readFile(gone));
        VERIFY_LET(map, packFor(u"warcraft3"_s, {}, {.extras = {{u"map-header"_s, folder.filePath(u"map"_s)}}}));
        QVERIFY(map.startsWith(header + "MPQ"));
        VERIFY_ERROR(packFor(u"warcraft3"_s, {}, {.extras = {{u"map-header"_s, gone}}}), ErrorCode::InvalidOption,
                     u"map's header");
    }

    void whatAGameCannotReadIsRefused()
    {
        const auto pack = [](const QString &game, std::optional<Compression> compression, const QVariantMap &extras) {
            return packFor(game, {}, {.compression = compression, .extras = extras});
        };
        constexpr ErrorCode refused = ErrorCode::InvalidOption;
        VERIFY_ERROR(pack(u"starcraft"_s, Compression::Zlib, {}), refused, u"cannot read zlib");
        VERIFY_ERROR(pack(u"warcraft3"_s, {}, {{u"single-unit"_s, true}}), refused, u"no option \"single-unit\"");
        VERIFY_ERROR(pack(u"warcraft3"_s, {}, {{u"locale"_s, u"xx"_s}}), refused, u"de-DE");
        VERIFY_ERROR(pack(u"wow"_s, Compression::Bzip2, {{u"edition"_s, u"classic"_s}}), refused, u"cannot read bzip2");
        VERIFY_ERROR(pack(u"starcraft2"_s, Compression::Lzma, {{u"sparse"_s, true}}), refused, u"zlib or bzip2");
        VERIFY_ERROR(pack(u"starcraft2"_s, {}, {{u"single-unit"_s, true}, {u"encrypt"_s, u"plain"_s}}), refused,
                     u"encrypted");
    }
};

COFFER_TEST(PresetsTest)

} // namespace coffer::mpq

#include "presets_test.moc"
