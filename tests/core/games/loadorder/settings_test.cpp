#include "core/games/loadorder/inifile.h"
#include "core/games/loadorder/loadorder.h"
#include "core/games/loadorder/openmwconfig.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace coffer;
using namespace coffer::testing;

/// Ini files, openmw.cfg and plugin lists as users have them.
class SettingsTest : public QObject
{
    Q_OBJECT

    using Saving = std::function<QByteArray(QString)>;

    static QMap<QString, Saving> waysToSave()
    {
        const auto encoded = [](QStringConverter::Encoding encoding, QStringConverter::Flag flag) -> Saving {
            return [=](const QString &text) { return QByteArray(QStringEncoder(encoding, flag).encode(text)); };
        };
        const auto replaced = [](const QString &from, const QString &to) -> Saving {
            return [=](QString text) { return text.replace(from, to).toUtf8(); };
        };
        using enum QStringConverter::Encoding;
        using enum QStringConverter::Flag;
        return {
            {u"UTF-8"_s, encoded(Utf8, Default)},
            {u"UTF-8 with a BOM"_s, encoded(Utf8, WriteBom)},
            {u"UTF-16 LE"_s, encoded(Utf16LE, WriteBom)},
            {u"UTF-16 BE"_s, encoded(Utf16BE, WriteBom)},
            {u"UTF-16 without a BOM"_s, encoded(Utf16LE, Default)},
            {u"Windows-1252"_s, [](const QString &text) { return *CodePage().encode(text); }},
            {u"CRLF"_s, replaced(u"\n"_s, u"\r\n"_s)},
            {u"CR"_s, replaced(u"\n"_s, u"\r"_s)},
            {u"comments"_s, replaced(u"\n"_s, u"\n\n# *A.esp=A.bsa\n"_s)},
            {u"spaces"_s, replaced(u"="_s, u" \t= "_s)},
            {u"indented"_s, replaced(u"\n"_s, u"  \n\t"_s)},
            {u"quoted"_s, replaced(u"Épée’s.bsa"_s, u"\"Épée’s.bsa\""_s)},
            {u"upper case"_s, [](const QString &text) { return text.toUpper().toUtf8(); }},
            {u"decomposed"_s,
             [](const QString &text) { return text.normalized(QString::NormalizationForm_D).toUtf8(); }},
        };
    }

    static QString loadedArchives(const QString &gameId, const QTemporaryDir &folder, const SettingsFiles &settings)
    {
        const Result<LoadOrder> order = readLoadOrder({**findLoadRules(gameId), folder.filePath(u"Data"_s), settings});
        if (!order)
            return order.error().message();
        QStringList names;
        for (const Layer &layer : order->layers) {
            if (layer.isLoaded() && !layer.isLoose())
                names << layer.name;
        }
        names.sort();
        return names.join(u' ');
    }

private Q_SLOTS:
    void everyWayOfSavingGivesTheSame_data()
    {
        QTest::addColumn<QString>("way");
        for (const QString &way : waysToSave().keys())
            QTest::newRow(qPrintable(way)) << way;
    }

    void everyWayOfSavingGivesTheSame()
    {
        QFETCH(QString, way);
        const QTemporaryDir folder;
        for (const QString &name : {u"A"_s, u"B"_s, u"Épée’s"_s})
            writeFolder(folder.filePath(u"Data"_s), {{name + u".bsa"_s, ""}, {name + u".esp"_s, ""}});
        const auto saved = [&](const QString &name, const QString &text) {
            writeFile(folder.filePath(name), waysToSave()[way](text));
            return folder.filePath(name);
        };
        const QString expected = u"B.bsa Épée’s.bsa"_s;

        const QString numbered = saved(u"m.ini"_s, u"[Archives]\nArchive 0=Épée’s.bsa\nArchive 1=B.bsa\n"_s);
        QCOMPARE(loadedArchives(u"morrowind"_s, folder, {{numbered}}), expected);
        const QString config =
            saved(u"o.cfg"_s, u"fallback-archive=Épée’s.bsa\ndata=\"Data\"\nfallback-archive=B.bsa"_s);
        QCOMPARE(loadedArchives(u"openmw"_s, folder, {{config}}), expected);
        const QString ini = saved(u"s.ini"_s, u"[Archive]\nsResourceArchiveList=Épée’s.bsa, B.bsa\n"_s);
        QCOMPARE(loadedArchives(u"skyrimse"_s, folder, {{ini}, saved(u"empty.txt"_s, {})}), expected);
        const QString plugins = saved(u"p.txt"_s, u"*Épée’s.esp\nA.esp\n*B.esp\n"_s);
        QCOMPARE(loadedArchives(u"skyrimse"_s, folder, {{}, plugins}), expected);
    }

    void theFirstValueCountsWithinAFileAndTheLastFileAmongSeveral()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(),
                    {{u"a.ini"_s, "[S]\n;x=0\nx=1 ; why\nx=2\ny=\"a;b\"\nz=1\n[T]\nx=3"}, {u"b.ini"_s, "[ s ]\nZ=2"}});
        IniSettings ini;
        VERIFY_OK(ini.read(folder.filePath(u"a.ini"_s)));
        VERIFY_OK(ini.read(folder.filePath(u"b.ini"_s)));
        QCOMPARE(ini.value(u"S"_s, u"x"_s)->text, u"1");
        QCOMPARE(ini.value(u"S"_s, u"y"_s)->text, u"a;b");
        QCOMPARE(ini.value(u"S"_s, u"z"_s)->fileName, u"b.ini");
    }

    void whatIsNoSettingsFileIsRefused()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"noise"_s, noise(500)}, {u"huge"_s, QByteArray(5_MiB, 'a')}});
        VERIFY_ERROR(IniSettings().read(folder.filePath(u"noise"_s)), ErrorCode::Unsupported,
                     u"noise: this is not a text");
        VERIFY_ERROR(IniSettings().read(folder.filePath(u"huge"_s)), ErrorCode::LimitExceeded, u"4.0 MiB");
    }

    void openMwFollowsItsOwnSyntax()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(),
                    {{u"openmw.cfg"_s, "data=dropped\nfallback-archive=A.bsa\ndata-local=local\nconfig=user\n"},
                     {u"user/openmw.cfg"_s,
                      "replace=data\ndata=\"/a && &\"b&\"\" ignored\ndata=/c & d #1\ndata=\"?userdata?e\"\n"
                      "fallback-archive=B.bsa\nconfig=..\n"}});
        VERIFY_LET(config, readOpenMwConfig({folder.filePath(u"openmw.cfg"_s)}, u"/h"_s));
        QCOMPARE(
            config.dataFolders,
            (QStringList{u"/a & \"b\""_s, u"/c & d #1"_s, u"/h/.local/share/openmw/e"_s, folder.filePath(u"local"_s)}));
        QCOMPARE(config.archives, (QStringList{u"A.bsa"_s, u"B.bsa"_s}));
    }
};

COFFER_TEST(SettingsTest)
#include "settings_test.moc"
