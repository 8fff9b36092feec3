#include "core/formats/overlay/overlay.h"
#include "core/formats/registry.h"
#include "core/models/compare/comparisonmodel.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/widgets/search/toolwindow.h"
#include "widgets/compare/comparetab.h"
#include "widgets/compare/imagediffview.h"
#include "widgets/compare/linediffview.h"
#include "widgets/compare/patchdialog.h"
#include "widgets/previews/image/imagecanvas.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QTabBar>

namespace coffer {

using namespace testing;

namespace {

QByteArray plainTexture(int side, QRgb colour)
{
    return DdsHeader{.size = {side, side}}.bytes() + pixelsOf(colour, side * side);
}

/// With a mod's first release as "old.bsa", and its second in the folder "new".
class CompareBench : public ToolWindow<CompareTab>
{
public:
    explicit CompareBench(const std::vector<ArchivePtr> &open = {})
        : ToolWindow(open)
    {
        const Files first{{u"a/gone.txt"_s, "soon gone"},
                          {u"a/same.txt"_s, "same"},
                          {u"a/stats.ini"_s, "[Axe]\nhurt=1\n"},
                          {u"a/wood.dds"_s, plainTexture(32, 0xFF804000)}};
        writeFolder(folder.path(),
                    {{u"old.bsa"_s, *packBytes(u"oblivion"_s, first)},
                     {u"new/a/fresh.txt"_s, "all fresh"},
                     {u"new/a/same.txt"_s, "same"},
                     {u"new/a/stats.ini"_s, "[Axe]\nhurt=2\n"},
                     {u"new/a/wood.dds"_s, plainTexture(64, 0xFF804020)}});
    }

    bool compares(const QString &before = u"old.bsa"_s, const QString &after = u"new"_s) const
    {
        tab->setPaths(folder.filePath(before), folder.filePath(after));
        return finishes();
    }
};

} // namespace

class CompareTabTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void differencesAreListedFilteredAndSwapped()
    {
        const CompareBench window;
        QVERIFY(window.compares());
        QCOMPARE(window.tab->title(), u"old.bsa → new");
        QCOMPARE(window.column(ComparisonModel::KindColumn),
                 (QStringList{u"Added"_s, u"Removed"_s, u"Changed"_s, u"Changed"_s}));
        QTRY_VERIFY(window.shows(u"all fresh"_s));
        window.select(u"a/gone.txt"_s);
        QTRY_VERIFY(window.shows(u"soon gone"_s));

        QVERIFY(clickButton(window, u"Changed (2)"_s));
        QVERIFY(clickButton(window, u"Swap"_s));
        QVERIFY(window.finishes());
        QCOMPARE(window.column(ComparisonModel::KindColumn), (QStringList{u"Removed"_s, u"Added"_s}));
    }

    void textIsShownAsLinesOrAsBothVersions()
    {
        const CompareBench window;
        QVERIFY(window.compares());
        window.select(u"a/stats.ini"_s);
        QTRY_VERIFY(visibleChild<LineDiffView>(window));
        auto *lines = visibleChild<LineDiffView>(window);
        lines->setFocus();
        lines->selectAll();
        QTest::keyClick(lines, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), u"@@ -1,2 +1,2 @@\n [Axe]\n-hurt=1\n+hurt=2\n");

        window.control<QTabBar>(u"What to show"_s)->setCurrentIndex(1);
        QTRY_VERIFY(window.shows(u"hurt=1"_s) && window.shows(u"hurt=2"_s));
    }

    void imagesOfTwoSizesZoomTogether()
    {
        const CompareBench window;
        QVERIFY(window.compares());
        window.select(u"a/wood.dds"_s);
        QTRY_VERIFY(visibleChild<ImageDiffView>(window));
        QVERIFY(window.shows(u"by up to 32 of 255"_s));
        window.control<ImageCanvas>(u"New"_s)->setZoom(10);
        QCOMPARE(window.control<ImageCanvas>(u"Old"_s)->imageRect(),
                 window.control<ImageCanvas>(u"New"_s)->imageRect());
        QCOMPARE(window.control<ImageCanvas>(u"Difference"_s)->zoom(), 20);
    }

    void theChangesAreOfferedForExtraction()
    {
        const CompareBench window;
        QVERIFY(window.compares());
        QStringList paths;
        connect(window.tab, &CompareTab::extractRequested, [&](const std::vector<ExtractItem> &items) {
            std::ranges::transform(items, std::back_inserter(paths), &ExtractItem::path);
        });
        QVERIFY(clickButton(window, u"Extract Changes"_s));
        QCOMPARE(paths, (QStringList{u"a/fresh.txt"_s, u"a/stats.ini"_s, u"a/wood.dds"_s}));
    }

    void aPatchIsBuiltAfterTellingWhatItCarries()
    {
        const CompareBench window;
        QVERIFY(window.compares());
        QVERIFY(clickButton(window, u"Build Patch"_s));
        const auto *dialog = visibleChild<PatchDialog>(window);
        auto *gameList = dialog->findChild<QComboBox *>();
        gameList->setCurrentIndex(gameList->findData(u"oblivion"_s));
        QTRY_VERIFY(visibleText(*dialog).contains(u"no deletion markers"));
        gameList->setCurrentIndex(gameList->findData(u"wow"_s));
        QTRY_VERIFY(visibleText(*dialog).contains(u"3 files and 1 deletion marker"));
        QVERIFY(clickButton(*dialog, u"Build"_s));
        QTRY_VERIFY(window.messages->text().contains(u"new-patch."));

        VERIFY_LET(patch, openArchive(window.folder.filePath(u"new-patch."_s + (*findGame(u"wow"_s))->extension), {}));
        QCOMPARE(*readEntry(patch, u"a/fresh.txt"_s), "all fresh");
        QCOMPARE(entryRole(*patch, patch->find(u"a/gone.txt"_s).value()).kind, EntryRole::Kind::DeletionMarker);
    }

    void anOpenArchiveIsComparedWithItsFileOnTheDisk()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"mod.bsa"_s);
        writeFile(path, *packBytes(u"morrowind"_s, {{u"in the tab"_s, "1"}}));
        VERIFY_LET(open, openArchive(path, {}));
        QVERIFY(QFile::remove(path));
        writeFile(path, *packBytes(u"morrowind"_s, {}));

        const CompareBench window({open});
        window.tab->setPaths(path, path);
        QVERIFY(window.finishes());
        QCOMPARE(window.column(ComparisonModel::KindColumn), {u"Added"_s});
    }

    void droppingBothSidesStartsTheComparison()
    {
        const CompareBench window;
        QVERIFY(dropFiles(*window.control<QLineEdit>(u"The old"_s), {window.folder.filePath(u"old.bsa"_s)}));
        QVERIFY(dropFiles(*window.control<QLineEdit>(u"The new"_s), {window.folder.filePath(u"new"_s)}));
        QVERIFY(window.finishes());
        QCOMPARE(window.column(0).size(), 4);
    }

    void aSideThatDoesNotOpenIsNamed()
    {
        const CompareBench window;
        QVERIFY(window.compares(u"old.bsa"_s, u"missing.bsa"_s));
        QVERIFY(window.shows(u"missing.bsa"_s));
        QVERIFY(window.column(0).isEmpty());
    }
};

COFFER_TEST(CompareTabTest)

} // namespace coffer

#include "comparetab_test.moc"
