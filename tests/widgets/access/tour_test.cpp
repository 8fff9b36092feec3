#include "core/language/translation.h"
#include "core/samples/samplearchives.h"
#include "tests/core/jobs/gameview/datafolder.h"
#include "tests/support/session.h"
#include "tests/widgets/access/audit.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/pathedit.h"
#include "widgets/compare/comparetab.h"
#include "widgets/compare/imagediffview.h"
#include "widgets/compare/patchdialog.h"
#include "widgets/gameview/gamefolderdialog.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/search/searchform.h"
#include "widgets/search/searchtab.h"
#include "widgets/transfer/conflictdialog.h"
#include "widgets/wizard/buildwizard.h"

#include <QAbstractItemView>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>
#include <QThreadPool>

namespace coffer {

using namespace testing;

/// Visits every part of the real window on a small screen, and audits what it shows.
/// COFFER_SCREENSHOTS names a folder for a picture of each stop.
class TourTest : public QObject
{
    Q_OBJECT

    /// Until no background work is left, and none has followed from its results.
    static void settle()
    {
        for (int round = 0; round < 4; ++round) {
            for (QThreadPool *pool : QCoreApplication::instance()->findChildren<QThreadPool *>())
                pool->waitForDone();
            QTest::qWait(20);
        }
    }

    void audit(const QString &stop, QWidget &window)
    {
        window.resize(window.size().boundedTo(smallestWindow));
        settle();
        if (const QString folder = qEnvironmentVariable("COFFER_SCREENSHOTS"); !folder.isEmpty())
            window.grab().save(u"%1/%2-%3.png"_s.arg(folder, m_language, stop));
        QStringList faults = clippedParts(window) + unnamedControls(window) + repeatedMnemonics(window);
        faults += unreachableControls(window);
        for (const QString &fault : faults)
            m_faults << stop + u": "_s + fault;
    }

    /// Audits the dialog that is about to open, and closes it.
    template<typename Dialog = QDialog>
    void auditDialog(const QString &stop)
    {
        QTRY_VERIFY2(visibleChild<Dialog>(*m_window), qPrintable(stop));
        auto *dialog = visibleChild<Dialog>(*m_window);
        audit(stop, *dialog);
        dialog->close();
    }

    bool showSample(const QString &name, const QString &entry)
    {
        for (const SampleArchive &sample : sampleArchives()) {
            if (sample.fileName.endsWith(name) && !QFileInfo::exists(m_samples.filePath(sample.fileName))) {
                JobContext context;
                std::ignore = writeSample(sample, m_samples.path(), context);
            }
        }
        m_window->openPaths({m_samples.filePath(name)});
        if (!QTest::qWaitFor([&] { return m_window->tab() && name.endsWith(m_window->tab()->fileName()); }))
            return false;
        settle();
        return m_window->tab()->selectEntry(entry.isEmpty() ? m_window->tab()->archive()->entry(0).path : entry);
    }

    const WindowActions &actions() const { return m_window->windowActions(); }

    /// One for each process, since the table of games keeps the words that it was first read with.
    const QString m_language = qEnvironmentVariable("COFFER_TOUR_LANGUAGE", u"de"_s);
    QTemporaryDir m_samples;
    std::unique_ptr<Translation> m_translation;
    std::unique_ptr<Session> m_window;
    QStringList m_faults;

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(availableLanguages().contains(m_language));
        m_translation = std::make_unique<Translation>(m_language, QLocale(m_language));
    }

    void cleanupTestCase() { m_translation.reset(); }

    void init()
    {
        QSettings().clear();
        m_window = std::make_unique<Session>();
        m_window->resize(smallestWindow);
    }

    void cleanup()
    {
        m_window.reset();
        const QStringList faults = std::exchange(m_faults, {});
        for (const QString &fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void startPage()
    {
        audit(u"start"_s, *m_window);
        actions().settings->trigger();
        auditDialog(u"settings"_s);
        writeFile(m_window->file(u"broken.bsa"_s), "not an archive");
        m_window->openPaths({m_window->file(u"broken.bsa"_s)});
        QTRY_VERIFY(!m_window->message().isEmpty());
        audit(u"error"_s, *m_window);
    }

    void previews()
    {
        const QString oblivion = u"Oblivion sample.bsa"_s;
        const std::vector<std::array<QString, 3>> stops{
            {u"folder"_s, oblivion, u"textures"_s},
            {u"image"_s, oblivion, u"textures/sky/dusk_cube.dds"_s},
            {u"sound"_s, oblivion, u"sound/fx/bell.wav"_s},
            {u"text"_s, oblivion, u"menus/coffer_menu.xml"_s},
            {u"mesh"_s, u"Daggerfall sample/ARCH3D.BSA"_s, {}},
            {u"map"_s, u"Daggerfall sample/MAPS.BSA"_s, {}},
            {u"block"_s, u"Daggerfall sample/BLOCKS.BSA"_s, {}},
        };
        for (const auto &[stop, archive, entry] : stops) {
            QVERIFY2(showSample(archive, entry), qPrintable(stop));
            audit(stop, *m_window);
        }
        auto *views = m_window->tab()->preview()->findChild<QTabBar *>();
        for (int view = 1; view < views->count(); ++view) {
            views->setCurrentIndex(view);
            audit(u"view%1"_s.arg(view), *m_window);
        }
        QVERIFY(showSample(oblivion, u"textures/plants/leaf01.dds"_s));
        actions().showThumbnails->trigger();
        audit(u"thumbnails"_s, *m_window);
    }

    void dialogs()
    {
        QVERIFY(m_window->open(u"mod.mpq"_s, *packBytes(u"wow"_s, modContent())));
        QVERIFY(m_window->tab()->selectEntry(u"docs/a.txt"_s));
        const QMap<QString, QAction *> stops{
            {u"convert"_s, actions().convert},      {u"export"_s, actions().exportAs},
            {u"extract"_s, actions().extract},      {u"open-with"_s, actions().openWith},
            {u"options"_s, actions().entryOptions}, {u"rename"_s, actions().rename},
            {u"verify"_s, actions().verify},
        };
        for (const auto &[stop, action] : stops.asKeyValueRange()) {
            action->trigger();
            auditDialog(stop);
        }

        writeFolder(m_window->file(u"out"_s), modContent());
        actions().extractAll->trigger();
        auto *extraction = visibleChild<QDialog>(*m_window);
        extraction->findChild<PathEdit *>()->setPath(m_window->file(u"out"_s));
        extraction->accept();
        auditDialog<ConflictDialog>(u"file-exists"_s);
    }

    void editing()
    {
        QVERIFY(m_window->openMod());
        QVERIFY(m_window->remove(u"meshes"_s));
        QVERIFY(m_window->tab()->selectEntry(u"docs/a.txt"_s));
        settle();
        Q_EMIT m_window->tab()->preview()->textEditRequested({});
        QTRY_VERIFY(!m_window->tab()->preview()->isVisible());
        audit(u"editor"_s, *m_window);
        actions().closeTab->trigger();
        auditDialog<QMessageBox>(u"unsaved"_s);
    }

    void search()
    {
        QVERIFY(m_window->openMod());
        actions().search->trigger();
        auto *tool = visibleChild<SearchTab>(*m_window);
        QWidget *text = tool->findChild<SearchForm *>()->focusProxy();
        QTest::keyClicks(text, u"txt"_s);
        QTest::keyClick(text, Qt::Key_Return);
        QTRY_VERIFY(!tool->isRunning());
        audit(u"search"_s, *m_window);
        tool->setFolder(m_window->file({}));
        audit(u"search-folder"_s, *m_window);
    }

    void compare()
    {
        QVERIFY(m_window->openMod());
        writeFolder(m_window->file(u"new"_s), {{u"docs/a.txt"_s, "Other words"}, {u"docs/c.txt"_s, "New words"}});
        actions().compare->trigger();
        auto *tool = visibleChild<CompareTab>(*m_window);
        tool->setPaths(m_window->file(u"mod.bsa"_s), m_window->file(u"new"_s));
        QTRY_VERIFY(!tool->isRunning());
        audit(u"compare"_s, *m_window);
        QVERIFY(clickButton(*tool, CompareTab::tr("Build Patch…")));
        auditDialog<PatchDialog>(u"patch"_s);
    }

    void comparePictures()
    {
        for (const QString &side : {u"red"_s, u"blue"_s}) {
            QImage picture(64, 64, QImage::Format_RGB32);
            picture.fill(QColor(side));
            QVERIFY(QDir().mkpath(m_window->file(side)) && picture.save(m_window->file(side + u"/a.png"_s)));
        }
        actions().compare->trigger();
        auto *tool = visibleChild<CompareTab>(*m_window);
        tool->setPaths(m_window->file(u"red"_s), m_window->file(u"blue"_s));
        QTRY_VERIFY(visibleChild<ImageDiffView>(*tool));
        audit(u"compare-pictures"_s, *m_window);
    }

    void gameView()
    {
        const DataFolder data(u"oblivion"_s);
        data.packRivals({u"A.bsa"_s, u"B.bsa"_s});
        data.write(u"../Oblivion.ini"_s, "[Archive]\nsArchiveList=A.bsa, B.bsa, Missing.bsa\n");
        actions().gameView->trigger();
        auto *dialog = visibleChild<GameFolderDialog>(*m_window);
        dialog->setRequest(data.request);
        Q_EMIT dialog->chosen(data.request);
        auditDialog(u"game-folder"_s);
        auto *tool = visibleChild<GameViewTab>(*m_window);
        QTRY_VERIFY(!tool->isBusy());
        auto *files = qobject_cast<QAbstractItemView *>(tool->fileView());
        files->setCurrentIndex(files->model()->index(0, 0, files->model()->index(0, 0)));
        audit(u"game-view"_s, *m_window);
    }

    void wizard_data()
    {
        QTest::addColumn<QString>("gameId");
        for (const char *gameId : {"skyrimse", "wow"})
            QTest::newRow(gameId) << QString::fromLatin1(gameId);
    }

    void wizard()
    {
        QFETCH(const QString, gameId);
        Files files = modContent();
        files.insert(u"Thumbs.db"_s, "litter");
        writeFolder(m_window->file(u"mod"_s), files);
        BuildWizard *wizard = m_window->startWizard({m_window->file(u"mod"_s)});
        for (;;) {
            const int page = wizard->currentId();
            if (page == BuildWizard::GamePageId)
                visibleChild<ChoiceList>(*wizard)->setCurrentRow(static_cast<int>(*findGame(gameId) - games().data()));
            if (page == BuildWizard::SummaryPageId)
                break;
            QTRY_VERIFY(wizard->currentPage()->isComplete());
            audit(u"wizard-%1-%2"_s.arg(gameId).arg(page), *wizard);
            wizard->next();
            QTRY_VERIFY(wizard->currentId() != page && wizard->currentId() != BuildWizard::BuildPageId);
        }
        audit(u"wizard-%1-done"_s.arg(gameId), *wizard);
    }
};

COFFER_TEST(TourTest)

} // namespace coffer

#include "tour_test.moc"
