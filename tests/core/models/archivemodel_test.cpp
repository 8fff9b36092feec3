#include "core/models/archivemodel.h"
#include "tests/support/fixtures.h"

#include <QAbstractItemModelTester>

namespace coffer {

using namespace testing;

namespace {

/// "a(b c) d" for a folder a with b and c, and a file d.
QString outline(const QAbstractItemModel &model, const QModelIndex &parent = {})
{
    QStringList rows;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex index = model.index(row, 0, parent);
        rows << index.data().toString() + (model.hasChildren(index) ? u'(' + outline(model, index) + u')' : QString());
    }
    return rows.join(u' ');
}

QString rowText(const ArchiveModel &model, const QString &path)
{
    QStringList cells;
    for (int column = 0; column < model.columnCount(); ++column)
        cells << model.indexOfPath(path).siblingAtColumn(column).data().toString();
    return cells.join(u'|');
}

struct TestedModel : ArchiveModel {
    TestedModel()
    {
        new QAbstractItemModelTester(this, this);
        setArchive(archiveOf({{u"tex/a10.dds"_s, noise(3072)},
                              {u"tex/a2.dds"_s, noise(1024)},
                              {u"tex/sub/z.txt"_s, ""},
                              {u"a.nif"_s, "12345"},
                              {u"b/c.wav"_s, "1"}}));
    }

    QItemSelection selectionOf(const QStringList &selectedPaths) const
    {
        QItemSelection selection;
        for (const QString &path : selectedPaths)
            selection.select(indexOfPath(path), indexOfPath(path));
        return selection;
    }
};

QString itemPaths(const std::vector<ExtractItem> &items)
{
    QStringList paths;
    std::ranges::transform(items, std::back_inserter(paths), &ExtractItem::path);
    return paths.join(u' ');
}

} // namespace

class ArchiveModelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void foldersComeFirstAndNumbersSortByValue()
    {
        QCOMPARE(outline(TestedModel()), u"b(c.wav) tex(sub(z.txt) a2.dds a10.dds) a.nif");
    }

    void columnsDescribeFilesAndTotalFolders()
    {
        const TestedModel model;
        QCOMPARE(rowText(model, u"tex/a2.dds"_s), u"a2.dds|1.0 KiB|1.0 KiB|100 %|Texture|None|0x00000CA9");
        QCOMPARE(rowText(model, u"TEX"_s), u"tex|4.0 KiB|4.0 KiB|100 %|3 files||");
    }

    void sortingKeepsIndexesOnTheirRows()
    {
        TestedModel model;
        const QPersistentModelIndex held = model.indexOfPath(u"tex/a2.dds"_s).siblingAtColumn(ArchiveModel::SizeColumn);
        model.sort(ArchiveModel::SizeColumn, Qt::DescendingOrder);
        QCOMPARE(outline(model), u"tex(sub(z.txt) a10.dds a2.dds) b(c.wav) a.nif");
        QCOMPARE(held.row(), 2);
        QCOMPARE(held.data().toString(), u"1.0 KiB");
    }

    void theFlatListShowsPathsAndSortsByAnyColumn()
    {
        TestedModel model;
        model.setFlat(true);
        QCOMPARE(outline(model), u"a.nif b/c.wav tex/a2.dds tex/a10.dds tex/sub/z.txt");
        model.sort(ArchiveModel::TypeColumn);
        QCOMPARE(outline(model), u"a.nif b/c.wav tex/sub/z.txt tex/a2.dds tex/a10.dds");
        model.sort(ArchiveModel::OffsetColumn, Qt::DescendingOrder);
        QCOMPARE(outline(model), u"tex/sub/z.txt tex/a2.dds tex/a10.dds b/c.wav a.nif");
    }

    void aFilterHidesRowsAndShrinksTotals()
    {
        TestedModel model;
        model.setFilter(PathFilter::typed(u"a?.DDS"_s));
        QCOMPARE(outline(model), u"tex(a2.dds)");
        QCOMPARE(model.totals().size, 1024U);
        QCOMPARE(itemPaths(model.items(model.selectionOf({u"tex"_s}), ArchiveModel::Paths::Whole)), u"tex/a2.dds");
        model.setFilter(PathFilter::typed(u"nothing"_s));
        QCOMPARE(model.rowCount(), 0);
        model.setFilter({});
        QCOMPARE(model.totals().files, 5U);
    }

    void aSelectionGivesEachFileOnce()
    {
        const TestedModel model;
        const QItemSelection selection = model.selectionOf({u"tex/sub/z.txt"_s, u"tex/sub"_s, u"b/c.wav"_s});
        QCOMPARE(itemPaths(model.items(selection, ArchiveModel::Paths::Whole)), u"tex/sub/z.txt b/c.wav");
        QCOMPARE(itemPaths(model.items(selection, ArchiveModel::Paths::FromSelection)), u"sub/z.txt c.wav");
        QCOMPARE(model.totals(selection).files, 2U);
    }

    void theFlatListWalksNestedFoldersInOrder()
    {
        const QStringList paths = u"z a/z a/2/x a/2/y/x a/10/x ab/x b/x b/a/x"_s.split(u' ');
        Files files;
        for (const QString &path : paths)
            files.insert(path, "");
        TestedModel model;
        model.setArchive(archiveOf(files));
        model.setFlat(true);
        QCOMPARE(outline(model), paths.join(u' '));
    }

    void foldersThatDifferInCaseAreOne()
    {
        TestedModel model;
        model.setArchive(
            *openBytes(packBytes(u"morrowind"_s, {{u"tex/a"_s, ""}, {u"tex/b"_s, ""}})->replace("tex\\b", "TEX\\b")));
        QCOMPARE(outline(model).toLower(), u"tex(a b)");
    }
};

COFFER_TEST(ArchiveModelTest)

} // namespace coffer

#include "archivemodel_test.moc"
