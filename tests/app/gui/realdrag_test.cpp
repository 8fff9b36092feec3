#include "tests/app/gui/desktop.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>

namespace coffer {

using namespace testing;

namespace {

/// Coffer on the left with an archive, and a file manager on the right with the empty folder "target".
class SideBySide : public Desktop
{
public:
    bool open(const QByteArray &archive)
    {
        writeFile(file(u"test.bsa"_s), archive);
        writeFolder(file(u"target"_s), {});
        return isRunning() && !launch(u"pcmanfm"_s, {file(u"target"_s)}, u"^target$"_s, {760, 20}).isEmpty()
            && !(m_coffer = launch(programPath(u"coffer"_s), {file(u"test.bsa"_s)}, u"^test.bsa"_s, {20, 20}))
                    .isEmpty();
    }

    /// The second row of the tree; there is room for any usual font.
    void pointAtARow() const { xdotool(u"mousemove --window %1 100 135 sleep 0.2"_s.arg(m_coffer)); }
    void selectAll() const { xdotool(u"windowactivate --sync %1 key ctrl+a sleep 0.5"_s.arg(m_coffer)); }

    void dragTo(QPoint end) const
    {
        pointAtARow();
        QString gesture = u"mousedown 1 sleep 0.2"_s;
        for (int step = 0; step < 5; ++step)
            gesture += u" mousemove_relative 15 0 sleep 0.05"_s;
        for (int left = 60; left >= 0; left -= 10)
            gesture += u" mousemove %1 %2 sleep 0.1"_s.arg(end.x() - left).arg(end.y());
        xdotool(gesture + u" mouseup 1"_s);
    }

    Files arrived() const { return readFolder(file(u"target"_s)); }

private:
    QString m_coffer;
};

constexpr QPoint inFileManager(1250, 350);

} // namespace

class RealDragTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (const QStringList missing = Desktop::missingPrograms(); !missing.isEmpty())
            SKIP_VISIBLY(qPrintable(u"Not installed: "_s + missing.join(u' ')));
    }

    void filesAndFoldersArriveInAFileManager()
    {
        const Files files{
            {u"meshes/armor/iron #1 100%.nif"_s, prose(90'000)}, {u"meshes/empty"_s, ""}, {u"café.txt"_s, noise(700)}};
        SideBySide desktop;
        QVERIFY(desktop.open(*packBytes(u"oblivion"_s, files)));
        desktop.selectAll();
        desktop.dragTo(inFileManager);
        QTRY_VERIFY_WITH_TIMEOUT(desktop.arrived() == files, 20'000);
    }

    void aDropWaitsForASelectionThatOutlastsTheGesture()
    {
        // So many files take seconds to write.
        Files files;
        const QByteArray content = prose(2000);
        for (int n = 0; n < 30'000; ++n)
            files.insert(u"all/%1/%2.txt"_s.arg(n / 500).arg(n), content);
        for (const QString &name : u"x y z"_s.split(u' '))
            files.insert(name, "top");
        SideBySide desktop;
        QVERIFY(desktop.open(*packBytes(u"oblivion"_s, files)));
        desktop.selectAll();
        desktop.dragTo(inFileManager);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(desktop.file(u"target/z"_s)) && desktop.arrived() == files, 80'000);
    }

    void aCopiedSoundIsPastedAsWav()
    {
        SideBySide desktop;
        QVERIFY(desktop.open(*packBytes(u"daggerfall"_s, {{u"3"_s, "\x80\x90"}}, {.numbered = true})));
        desktop.selectAll();
        desktop.xdotool(u"key ctrl+c sleep 1 mousemove %1 %2 click 1 sleep 0.5 key ctrl+v"_s.arg(inFileManager.x())
                            .arg(inFileManager.y()));
        QTRY_COMPARE_WITH_TIMEOUT(desktop.arrived().value(u"3.wav"_s).mid(36), "data\2\0\0\0\x80\x90"_ba, 20'000);
    }

    void arksCallExtractsTheDraggedFiles()
    {
        const Files files{{u"a"_s, "1"}, {u"b"_s, "2"}, {u"c/d"_s, "3"}};
        SideBySide desktop;
        QVERIFY(desktop.open(*packBytes(u"morrowind"_s, files)));
        desktop.selectAll();
        desktop.dragTo({1490, 580});

        // A real receiver learns the name from the drag; the only client with this object is Coffer.
        const QString names = desktop.run(
            u"dbus-send"_s,
            u"--session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.ListNames"_s.split(u' '));
        for (const QRegularExpressionMatch &name : QRegularExpression(uR"(:\d+\.\d+)"_s).globalMatch(names))
            desktop.run(u"dbus-send"_s,
                        {u"--session"_s, u"--type=method_call"_s, u"--dest="_s + name.captured(), u"/DndExtract"_s,
                         u"org.kde.ark.DndExtract.extractSelectedFilesTo"_s, u"string:"_s + desktop.file(u"target"_s)});
        QTRY_COMPARE_WITH_TIMEOUT(desktop.arrived(), files, 20'000);
    }
};

COFFER_TEST(RealDragTest)

} // namespace coffer

#include "realdrag_test.moc"
