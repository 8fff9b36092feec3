#include "core/models/draftmodel.h"
#include "tests/support/fixtures.h"

#include <QAbstractItemModelTester>

namespace coffer {

using namespace testing;

namespace {

void showDraft(DraftModel &model, const Files &files)
{
    model.setDraft(draftOf(files), DraftModel::makeTree(draftOf(files)));
}

} // namespace

class DraftModelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void checksRunDownAndUpTheTree()
    {
        DraftModel model;
        const QAbstractItemModelTester tester(&model);
        showDraft(model, {{u"a/b/1"_s, "1"}, {u"a/b/2"_s, "22"}, {u"a/c"_s, "4444"}, {u"d"_s, ""}});
        const QModelIndex top = model.indexOfPath(u"a"_s);
        QCOMPARE(top.data(Qt::CheckStateRole).toInt(), Qt::Checked);

        QVERIFY(model.setData(model.indexOfPath(u"a/b"_s), Qt::Unchecked, Qt::CheckStateRole));
        QCOMPARE(model.checkedFiles(), (std::vector{false, false, true, true}));
        QCOMPARE(top.data(Qt::CheckStateRole).toInt(), Qt::PartiallyChecked);
        QCOMPARE(top.siblingAtColumn(DraftModel::SizeColumn).data().toString(), u"4 bytes");

        QVERIFY(model.setData(top, Qt::Checked, Qt::CheckStateRole));
        QCOMPARE(model.checkedFiles(), std::vector(4, true));
    }

    void aNewDraftRemembersWhatWasUnchecked()
    {
        DraftModel model;
        showDraft(model, {{u"b"_s, ""}, {u"c"_s, ""}});
        model.uncheck({u"b"_s});
        showDraft(model, {{u"a"_s, ""}, {u"b"_s, ""}, {u"c"_s, ""}});
        QCOMPARE(model.checkedFiles(), (std::vector{true, false, true}));
    }
};

COFFER_TEST(DraftModelTest)

} // namespace coffer

#include "draftmodel_test.moc"
