#include "core/formats/registry.h"
#include "tests/app/gui/desktop.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

/// Places in Coffer's window, with room for any usual font.
constexpr QPoint inFirstFolder(130, 160);
constexpr QPoint belowAllRows(130, 450);
constexpr QPoint onFirstTab(40, 66);

/// Coffer on the left, and room for a file manager on the right.
class EditingDesktop : public Desktop
{
public:
    bool open(const QString &name, const QByteArray &archive)
    {
        writeFile(file(name), archive);
        return isRunning()
            && !(m_coffer = launch(programPath(u"coffer"_s), {file(name)}, u'^' + name, {20, 20})).isEmpty();
    }

    void openAnother(const QString &name, const QByteArray &archive) const
    {
        writeFile(file(name), archive);
        press(u"ctrl+o"_s);
        waitForTitle(u"^Open Archive"_s);
        xdotool(u"sleep 0.5 type --delay 5 "_s + file(name));
        xdotool(u"key Return"_s);
        waitForTitle(u'^' + name);
    }

    const QString &coffer() const { return m_coffer; }
    void press(const QString &keys) const
    {
        xdotool(u"windowactivate --sync %1 key %2 sleep 0.5"_s.arg(m_coffer, keys));
    }

    /// Presses the button at `start` in `window`, and lets go at the last of `stops` in Coffer's.
    void drag(const QString &window, QPoint start, const QList<QPoint> &stops) const
    {
        QString gesture = moveTo(window, start) + u" sleep 0.2 mousedown 1 sleep 0.2"_s;
        for (int step = 0; step < 5; ++step)
            gesture += u" mousemove_relative 8 0 sleep 0.05"_s;
        for (const QPoint stop : stops) {
            for (int right = 20; right >= 0; right -= 5)
                gesture += u' ' + moveTo(m_coffer, stop + QPoint(right, 0)) + u" sleep 0.1"_s;
        }
        xdotool(gesture + u" mouseup 1"_s);
    }

    bool saveOnceChanged(const QString &name) const
    {
        if (!waitForTitle(u"^%1[*]"_s.arg(name)))
            return false;
        press(u"ctrl+s"_s);
        return waitForTitle(u"^%1 "_s.arg(name));
    }

    Files contentOf(const QString &name) const { return *readEntries(*openArchive(file(name))); }

private:
    static QString moveTo(const QString &window, QPoint place)
    {
        return u"mousemove --window %1 %2 %3"_s.arg(window).arg(place.x()).arg(place.y());
    }

    bool waitForTitle(const QString &pattern) const
    {
        const QStringList search{u"search"_s, u"--onlyvisible"_s, u"--name"_s, pattern};
        return QTest::qWaitFor([&] { return !run(u"xdotool"_s, search).isEmpty(); }, 20'000);
    }

    QString m_coffer;
};

/// One folder with enough rows that the pointer cannot miss it.
Files folderOfFive()
{
    Files files;
    for (int n = 0; n < 5; ++n)
        files.insert(u"docs/%1.txt"_s.arg(n), "words");
    return files;
}

} // namespace

class RealDropTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (const QStringList missing = Desktop::missingPrograms(); !missing.isEmpty())
            SKIP_VISIBLY(qPrintable(u"Not installed: "_s + missing.join(u' ')));
    }

    void aFileFromAFileManagerIsAddedAndStaysOnTheDisk()
    {
        EditingDesktop desktop;
        QVERIFY(desktop.open(u"test.bsa"_s, *packBytes(u"oblivion"_s, folderOfFive())));
        const Files source{{u"café #1.txt"_s, prose(9000)}};
        writeFolder(desktop.file(u"source"_s), source);
        const QString manager = desktop.launch(u"pcmanfm"_s, {desktop.file(u"source"_s)}, u"^source$"_s, {760, 20});
        desktop.drag(manager, {205, 105}, {inFirstFolder});
        QVERIFY(desktop.saveOnceChanged(u"test.bsa"_s));

        Files expected = folderOfFive();
        expected.insert(u"docs/café #1.txt"_s, prose(9000));
        QCOMPARE(desktop.contentOf(u"test.bsa"_s), expected);
        QCOMPARE(readFolder(desktop.file(u"source"_s)), source);
    }

    void aDragWithinTheTreeMoves()
    {
        EditingDesktop desktop;
        QVERIFY(desktop.open(u"test.bsa"_s, *packBytes(u"morrowind"_s, folderOfFive())));
        desktop.drag(desktop.coffer(), inFirstFolder, {belowAllRows});
        QVERIFY(desktop.saveOnceChanged(u"test.bsa"_s));

        const QStringList paths = desktop.contentOf(u"test.bsa"_s).keys();
        QCOMPARE(paths.size(), 5);
        QCOMPARE(paths.filter(u"docs/"_s).size(), 4);
    }

    void aDragByWayOfATabCopiesAcrossFormats()
    {
        EditingDesktop desktop;
        QVERIFY(desktop.open(u"first.bsa"_s, *packBytes(u"morrowind"_s, {{u"own"_s, "1"}})));
        desktop.openAnother(u"second.bsa"_s, *packBytes(u"oblivion"_s, folderOfFive()));
        desktop.press(u"ctrl+a"_s);
        desktop.drag(desktop.coffer(), inFirstFolder, {onFirstTab, belowAllRows});
        QVERIFY(desktop.saveOnceChanged(u"first.bsa"_s));

        Files expected = folderOfFive();
        expected.insert(u"own"_s, "1");
        QCOMPARE(desktop.contentOf(u"first.bsa"_s), expected);
    }
};

COFFER_TEST(RealDropTest)

} // namespace coffer

#include "realdrop_test.moc"
