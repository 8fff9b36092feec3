#include "core/formats/registry.h"
#include "tests/core/formats/package/packagetools.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/pathedit.h"
#include "widgets/release/releasebox.h"
#include "widgets/release/zipexport.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>
#include <QSignalSpy>

namespace coffer::testing {

namespace {

constexpr int longWait = 60'000;

Files filesOfPackage(const QString &path)
{
    const Result<ArchivePtr> archive = openArchive(path);
    const Result<Files> files = archive ? readEntries(*archive) : archive.error();
    return files ? *files : Files();
}

} // namespace

class ReleaseWidgetsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        QSettings().clear();
        m_folder.emplace();
        m_box.emplace();
        m_box->setFiles(draftOf(m_files), m_folder->filePath(u"My Mod 1.2.bsa"_s));
        m_box->show();
    }

    void cleanup() { m_box.reset(); }

    void theFormatAndTheExtensionFollowEachOther()
    {
        auto *path = visibleChild<PathEdit>(*m_box);
        auto *format = visibleChild<QComboBox>(*m_box);
        QCOMPARE(path->path(), m_folder->filePath(u"My Mod 1.2.zip"_s));
        QTest::keyClick(format, Qt::Key_Down);
        QCOMPARE(path->path(), m_folder->filePath(u"My Mod 1.2.7z"_s));
        path->setPath(m_folder->filePath(u"other.ZIP"_s));
        QCOMPARE(format->currentText(), u"zip");
        QCOMPARE(path->path(), m_folder->filePath(u"other.ZIP"_s));
    }

    void itWritesThePackageAndRemembersTheFormat()
    {
        visibleChild<QComboBox>(*m_box)->setCurrentText(u"7z"_s);
        visibleChild<PathEdit>(*m_box)->setPath(m_folder->filePath(u"v1.2"_s));
        const QSignalSpy changes(&*m_box, &ReleaseBox::busyChanged);
        QVERIFY(clickButton(*m_box, u"Write"_s));
        QTRY_COMPARE_WITH_TIMEOUT(changes.size(), 2, longWait);

        QVERIFY(visibleText(*m_box).contains(u"Wrote v1.2.7z"));
        QVERIFY(filesOfPackage(m_folder->filePath(u"v1.2.7z"_s)) == m_files);
        QCOMPARE(ReleaseBox().findChild<QComboBox *>()->currentText(), u"7z");
    }

    void itAsksBeforeItReplaces()
    {
        const QString path = m_folder->filePath(u"My Mod 1.2.zip"_s);
        writeFile(path, "old");
        QVERIFY(clickButton(*m_box, u"Write"_s));
        QTRY_VERIFY_WITH_TIMEOUT(visibleChild<QMessageBox>(*m_box), longWait);
        QCOMPARE(readFile(path), "old");
        QVERIFY(clickButton(*visibleChild<QMessageBox>(*m_box), u"Replace"_s));
        QTRY_VERIFY_WITH_TIMEOUT(visibleText(*m_box).contains(u"Wrote"), longWait);
        QVERIFY(filesOfPackage(path) == m_files);
    }

    void aCrashedHelperGivesAMessage()
    {
        const MockHelper helper("greet; kill -SEGV $$");
        QVERIFY(clickButton(*m_box, u"Write"_s));
        QTRY_VERIFY_WITH_TIMEOUT(visibleText(*m_box).contains(u"the package helper crashed"), longWait);
        QVERIFY(!m_box->isBusy());
    }

    void aStalledHelperCanBeStopped()
    {
        const MockHelper helper("greet; exec sleep 600");
        qputenv("COFFER_PACKAGE_PATIENCE", "600");
        QVERIFY(clickButton(*m_box, u"Write"_s));
        QTRY_VERIFY_WITH_TIMEOUT(!helper.processIds().isEmpty(), longWait);
        QVERIFY(m_box->isBusy());
        QVERIFY(clickButton(*m_box, u"Stop"_s));
        QTRY_VERIFY_WITH_TIMEOUT(!m_box->isBusy(), longWait);
        QVERIFY(readFolder(m_folder->path()).isEmpty());
    }

    void aSelectionIsExportedUnderTheNameOfItsFolder()
    {
        QWidget window;
        auto *jobs = new JobMonitor(&window);
        auto *messages = new MessageBar(&window);
        window.show();
        QSettings().setValue(u"release/exportFolder"_s, m_folder->path());
        const Files files{{u"meshes/a.nif"_s, "a"}, {u"meshes/b/c.nif"_s, "c"}};
        const std::array<EntryIndex, 2> both{0, 1};

        exportAsZip(extractItems(archiveOf(files), both), u"Mod.bsa"_s, jobs, messages, &window);
        QTRY_VERIFY(visibleChild<QFileDialog>(window));
        QVERIFY(clickButton(*visibleChild<QFileDialog>(window), u"Save"_s));

        QTRY_VERIFY_WITH_TIMEOUT(messages->text().startsWith(u"Exported 2 files"), longWait);
        QCOMPARE(filesOfPackage(m_folder->filePath(u"meshes.zip"_s)), files);
    }

private:
    const Files m_files = modFiles();
    std::optional<QTemporaryDir> m_folder;
    std::optional<ReleaseBox> m_box;
};

COFFER_TEST(ReleaseWidgetsTest)

} // namespace coffer::testing

#include "release_test.moc"
