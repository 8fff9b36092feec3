#include "tests/core/content/contentbuilders.h"
#include "tests/support/session.h"
#include "widgets/browser/entryview.h"
#include "widgets/browser/thumbnails/thumbnailcache.h"
#include "widgets/browser/thumbnails/thumbnailview.h"

#include <QScrollBar>
#include <QSignalSpy>

namespace coffer {

using namespace testing;

namespace {

QByteArray plainTexture(QRgb colour, int side = 4)
{
    return DdsHeader{.size = {side, side}}.bytes() + pixelsOf(colour, side * side);
}

Files manyTextures(int count, int side = 4)
{
    Files files;
    for (int number = 0; number < count; ++number)
        files.insert(u"%1.dds"_s.arg(number), plainTexture(0xFF000000 + number, side));
    return files;
}

class GridSession : public Session
{
public:
    bool openGrid(const Files &files = {{u"art/red.dds"_s, plainTexture(0xFFFF0000)},
                                        {u"art/cut.dds"_s, plainTexture(0).chopped(9)},
                                        {u"art/deep/blue.dds"_s, plainTexture(0xFF0000FF)},
                                        {u"inner.bsa"_s, *packBytes(u"oblivion"_s, modContent())}})
    {
        if (!open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, files)))
            return false;
        tab()->setViewMode(ArchiveTab::ViewMode::Thumbnails);
        tab()->setFocus();
        return true;
    }

    ThumbnailView *grid() const { return tab()->grid(); }
    QPoint cellOf(const QString &path) const { return grid()->visualRect(model().indexOfPath(path)).center(); }
    QRgb colourAt(const QString &path) const { return grid()->viewport()->grab().toImage().pixel(cellOf(path)); }
    const Thumbnail *thumbnailOf(const QString &path) const
    {
        return grid()->cache().find(*tab()->archive()->find(path));
    }

    void clickCell(const QString &path, Qt::KeyboardModifiers modifiers = {}) const
    {
        QTest::mouseClick(grid()->viewport(), Qt::LeftButton, modifiers, cellOf(path));
    }
};

} // namespace

class ThumbnailsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void foldersOpenAndCloseByKeyboard()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        session.clickCell(u"art"_s);
        session.press(Qt::Key_Return);
        QCOMPARE(session.grid()->folder(), u"art"_s);
        QVERIFY(!session.tab()->hasSelection());
        QCOMPARE(session.tab()->selectedFolder(), u"art"_s);
        QTRY_COMPARE(session.colourAt(u"art/red.dds"_s), 0xFFFF0000U);
        QTRY_VERIFY(session.thumbnailOf(u"art/cut.dds"_s));
        QVERIFY(session.thumbnailOf(u"art/cut.dds"_s)->failure.contains(u"cut off"));

        session.press(Qt::Key_Backspace);
        QCOMPARE(session.grid()->folder(), QString());
        QCOMPARE(session.tab()->selectedPaths(), QStringList{u"art"_s});
    }

    void theSelectionIsTheTreesAndHoldsNothingOutOfSight()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        session.tab()->setViewMode(ArchiveTab::ViewMode::Tree);
        session.click(u"inner.bsa"_s);
        session.click(u"art/red.dds"_s, Qt::ControlModifier);
        session.tab()->setViewMode(ArchiveTab::ViewMode::Thumbnails);
        QCOMPARE(session.grid()->folder(), u"art"_s);
        QCOMPARE(session.tab()->previewedItem().value().path, u"art/red.dds"_s);

        session.press(Qt::Key_Left, Qt::ShiftModifier);
        session.tab()->setViewMode(ArchiveTab::ViewMode::Tree);
        QCOMPARE(session.tab()->selectedItems(ArchiveModel::Paths::Whole).size(), 2U);
    }

    void aFilterShowsTheMatchesOfAllFolders()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        QVERIFY(session.tab()->selectEntry(u"art/red.dds"_s));
        session.tab()->view()->setFilterText(u"blue"_s);
        QTRY_COMPARE(session.colourAt(u"art/deep/blue.dds"_s), 0xFF0000FFU);
        session.tab()->view()->setFilterText({});
        QCOMPARE(session.grid()->folder(), u"art"_s);

        session.tab()->view()->setFilterText(u"red"_s);
        QVERIFY(!session.tab()->selectEntry(u"absent"_s));
        QCOMPARE(session.tab()->view()->filterText(), u"red"_s);
        QVERIFY(session.tab()->selectEntry(u"ART\\deep\\blue.dds"_s));
        QCOMPARE(session.grid()->folder(), u"art/deep"_s);
    }

    void cellsDragOfferAMenuAndOpenArchives()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        // The window would start a real drag, and open the menu.
        session.tab()->disconnect();
        const QSignalSpy drags(session.tab(), &ArchiveTab::dragRequested);
        const QSignalSpy menus(session.tab(), &ArchiveTab::contextMenuRequested);
        const QSignalSpy archives(session.tab(), &ArchiveTab::archiveActivated);
        QWidget *viewport = session.grid()->viewport();
        const QPoint cell = session.cellOf(u"inner.bsa"_s);

        QTest::mousePress(viewport, Qt::LeftButton, {}, cell);
        for (const int distance : {2, 30}) {
            QMouseEvent move(QEvent::MouseMove, cell + QPoint(distance, 0), cell, Qt::NoButton, Qt::LeftButton, {});
            QCoreApplication::sendEvent(viewport, &move);
        }
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, cell);
        QCOMPARE(drags.size(), 1);
        QContextMenuEvent menu(QContextMenuEvent::Mouse, cell, cell);
        QCoreApplication::sendEvent(viewport, &menu);
        QCOMPARE(menus.size(), 1);
        session.press(Qt::Key_Return);
        QTRY_COMPARE(archives.size(), 1);
    }

    void aDropGoesToTheFolderThatIsShown()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        QVERIFY(session.tab()->selectEntry(u"art/deep/blue.dds"_s));
        writeFile(session.file(u"green.dds"_s), plainTexture(0xFF00FF00));
        QWidget *viewport = session.grid()->viewport();
        QVERIFY(dropFiles(*viewport, {session.file(u"green.dds"_s)}, viewport->rect().bottomRight() - QPoint(30, 30)));
        QTRY_VERIFY(session.lists(u"art/deep/green.dds"_s));
        QTRY_COMPARE(session.colourAt(u"art/deep/green.dds"_s), 0xFF00FF00U);
        QTRY_COMPARE(session.colourAt(u"art/deep/blue.dds"_s), 0xFF0000FFU);
    }

    void onlyTheSurroundingsOfWhatIsInSightAreDecoded()
    {
        GridSession session;
        QVERIFY(session.openGrid(manyTextures(20'000)));
        QTRY_COMPARE(session.colourAt(u"1.dds"_s), 0xFF000001U);
        session.grid()->scrollToBottom();
        QTRY_COMPARE(session.colourAt(u"19999.dds"_s), 0xFF000000U + 19'999);
        QTRY_VERIFY(!session.grid()->cache().isBusy());
        QVERIFY(!session.thumbnailOf(u"500.dds"_s) && !session.thumbnailOf(u"19500.dds"_s));
    }

    void theTreesKeysWorkInTheGrid()
    {
        GridSession session;
        QVERIFY(session.openGrid());
        QVERIFY(session.tab()->selectEntry(u"art/red.dds"_s));
        session.press(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(session.tab()->selectedPaths(), QStringList({u"art/deep"_s, u"art/cut.dds"_s, u"art/red.dds"_s}));
        session.press(Qt::Key_Delete);
        QTRY_VERIFY(!session.lists(u"art/red.dds"_s));
        QCOMPARE(session.content().keys(), QStringList{u"inner.bsa"_s});
    }

    void anEditKeepsThePlace()
    {
        GridSession session;
        QVERIFY(session.openGrid(manyTextures(300)));
        QVERIFY(session.tab()->selectEntry(u"200.dds"_s));
        const int scrolled = session.grid()->verticalScrollBar()->value();
        QCOMPARE_GT(scrolled, 0);
        session.windowActions().remove->trigger();
        QTRY_VERIFY(!session.lists(u"200.dds"_s));
        QTRY_COMPARE(session.colourAt(u"201.dds"_s), 0xFF000000U + 201);
        QCOMPARE(session.grid()->verticalScrollBar()->value(), scrolled);
    }

    void theCacheKeepsTheNewestWithinItsCapacity()
    {
        ThumbnailCache cache(nullptr, 100_KiB);
        const QSignalSpy arrivals(&cache, &ThumbnailCache::arrived);
        cache.setSubject(archiveOf(manyTextures(40, 64)), 64);
        std::vector<EntryIndex> entries(40);
        std::iota(entries.begin(), entries.end(), 0);
        cache.request(entries);
        QTRY_COMPARE(arrivals.size(), 40);
        QCOMPARE_LE(cache.byteCount(), 100_KiB);
        QVERIFY(cache.find(arrivals.last().first().toUInt()));
        QVERIFY(!cache.find(arrivals.first().first().toUInt()));
    }
};

COFFER_TEST(ThumbnailsTest)

} // namespace coffer

#include "thumbnails_test.moc"
