#include "core/base/wording.h"
#include "core/language/translation.h"
#include "tests/support/session.h"
#include "widgets/settings/settingsdialog.h"

#include <QComboBox>
#include <QSettings>

namespace coffer {

using namespace testing;

class LanguageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theFirstAvailableLanguageIsTaken()
    {
        QCOMPARE(availableLanguages(), (QStringList{u"en"_s, u"de"_s, u"ru"_s}));
        QCOMPARE(bestLanguage({u"fr-FR"_s, u"de-AT"_s, u"en"_s}), u"de");
        QCOMPARE(bestLanguage({u"en-GB"_s, u"ru"_s}), u"en");
        QCOMPARE(bestLanguage({u"fr"_s}), u"en");
    }

    void pluralsAndNumbersFollowTheLanguage()
    {
        {
            const Translation german = Translation::chosen(u"de"_s);
            QCOMPARE(fileCountText(1), u"1 Datei");
            QCOMPARE(fileCountText(11'090), u"11.090 Dateien");
            QCOMPARE(sizeText(1536), u"1,5 KiB");
        }
        {
            const Translation russian = Translation::chosen(u"ru"_s);
            QCOMPARE(fileCountText(21), u"21 файл");
            QCOMPARE(fileCountText(3), u"3 файла");
            QCOMPARE(fileCountText(11), u"11 файлов");
        }
        QCOMPARE(fileCountText(11'090), u"11,090 files");
    }

    void settingsChooseTheLanguageOfTheNextStart()
    {
        const Session window;
        window.windowActions().settings->trigger();
        const auto *dialog = visibleChild<SettingsDialog>(window);
        QVERIFY(dialog);
        dialog->findChild<QComboBox *>()->setCurrentText(u"Deutsch (machine-translated)"_s);
        QCOMPARE(languageSetting(), QString());
        QVERIFY(clickButton(*dialog, u"OK"_s));

        const Translation translation = Translation::chosen(languageSetting());
        const Session next;
        QCOMPARE(next.windowActions().quit->text(), u"&Beenden");
        QCOMPARE(next.windowActions().quit->shortcut().toString(QKeySequence::NativeText), u"Strg+Q");
    }

    void cleanup() { QSettings().clear(); }
};

COFFER_TEST(LanguageTest)

} // namespace coffer

#include "language_test.moc"
