#include "core/games/plugin.h"
#include "core/io/bytewriter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

Result<PluginHeader> headerOf(const QByteArray &bytes)
{
    JobContext context;
    return readPluginHeader(Source::fromBytes(bytes), context);
}

QByteArray emptyPluginOf(const QString &gameId)
{
    return emptyPlugin(*(*findGame(gameId))->emptyPlugin);
}

} // namespace

class PluginTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void emptyPluginsHaveTheDocumentedLayout()
    {
        QCOMPARE(emptyPluginOf(u"skyrimse"_s),
                 QByteArray::fromHex("54455334 19000000 00020000 00000000 00000000 2c000000"
                                     "48454452 0c00 9a99d93f 00000000 00080000 434e414d 0100 00"));
        const QMap<QString, qsizetype> sizes{{u"oblivion"_s, 45}, {u"fallout3"_s, 82}, {u"newvegas"_s, 83},
                                             {u"skyrim"_s, 49},   {u"fallout4"_s, 82}, {u"starfield"_s, 69}};
        for (const auto &[game, size] : sizes.asKeyValueRange())
            QCOMPARE(emptyPluginOf(game).size(), size);
        VERIFY_LET(header, headerOf(emptyPluginOf(u"starfield"_s)));
        QCOMPARE(header.flags, 0x101U);
        QCOMPARE(header.masters, QStringList{u"Starfield.esm"_s});
    }

    void aMorrowindHeaderGivesItsFlagsAndMasters()
    {
        ByteWriter record;
        record.bytes("HEDR").u32(300).u32(0x3FA66666).u32(1).zeros(292);
        record.bytes("MAST").u32(14).terminatedText("Morrowind.esm").bytes("DATA").u32(8).u64(0);
        VERIFY_LET(header, headerOf(ByteWriter().bytes("TES3").u32(record.size()).u64(0).bytes(record.data()).data()));
        QCOMPARE(header.flags, 1U);
        QCOMPARE(header.masters, QStringList{u"Morrowind.esm"_s});
        QCOMPARE(gamesOfPlugin(header).first(), u"morrowind");
    }

    void withoutAMasterTheVersionsDecide()
    {
        const auto guess = [](float version, quint16 form) {
            return gamesOfPlugin({.version = version, .formVersion = form}).join(u' ');
        };
        QCOMPARE(guess(0.95F, 131), u"fallout4");
        QCOMPARE(guess(1.33F, 15), u"newvegas");
        QCOMPARE(guess(1.71F, 0), u"skyrimse");
        QCOMPARE(guess(0.94F, 40), u"skyrim skyrimse");
        QCOMPARE(guess(0.94F, 0), u"fallout3 newvegas skyrim skyrimse");
        QCOMPARE(guess(7, 0), u"");
    }

    void aCutOffPluginIsRefusedAtEveryLength()
    {
        const QByteArray whole = emptyPluginOf(u"fallout4"_s);
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY(!headerOf(whole.first(size)));
    }

    void aPluginLoadsOnlyTheNamesOfItsGame()
    {
        const auto loads = [](const char16_t *game, QStringView plugin, QStringView archive) {
            return pluginLoadsArchive((*findGame(QString::fromUtf16(game)))->loading, plugin, archive);
        };
        QVERIFY(loads(u"oblivion", u"Mod.esp", u"mod - anything.bsa"));
        QVERIFY(!loads(u"oblivion", u"Mod.esm", u"Mod.bsa"));
        QVERIFY(!loads(u"skyrim", u"Mod.esp", u"Mod - Textures.bsa"));
        QVERIFY(loads(u"skyrimse", u"Mod.ESL", u"Mod - textures.bsa"));
        QVERIFY(!loads(u"fallout4", u"Mod.esp", u"Mod.ba2"));
        QVERIFY(loads(u"starfield", u"Mod.esm", u"Mod - Voices_en.ba2"));
    }
};

COFFER_TEST(PluginTest)

} // namespace coffer

#include "plugin_test.moc"
