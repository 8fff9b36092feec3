#include "core/models/search/searchmodel.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/widgets/search/toolwindow.h"
#include "widgets/previews/previewpane.h"
#include "widgets/search/searchtab.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSemaphore>

namespace coffer {

using namespace testing;

namespace {

class SearchBench : public ToolWindow<SearchTab>
{
public:
    using ToolWindow::ToolWindow;

    void start(const QString &text, SearchQuery::Target target = SearchQuery::Target::Names) const
    {
        control<QComboBox>(u"Where to look"_s)->setCurrentIndex(static_cast<int>(target));
        auto *field = control<QLineEdit>(u"What to find"_s);
        field->clear();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }
};

ArchivePtr armouryArchive()
{
    return archiveOf({{u"docs/axe.txt"_s, "An iron axe.\nIt is heavy.\nIRON rusts.\n"},
                      {u"docs/bow.txt"_s, "A wooden bow.\n"},
                      {u"meshes/sword.nif"_s, QByteArray(64, '\0') + "tx_iron.dds"}});
}

} // namespace

class SearchTabTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesAreFoundSortedFilteredAndTakenOut()
    {
        const SearchBench window({armouryArchive()});
        window.start(u"*.txt"_s);
        QVERIFY(window.finishes());
        QCOMPARE(window.tab->title(), u"Search: *.txt");
        window.view()->sortByColumn(SearchModel::SizeColumn, Qt::AscendingOrder);
        QCOMPARE(window.column(0), (QStringList{u"docs/bow.txt"_s, u"docs/axe.txt"_s}));

        window.tab->setFilterText(u"bow"_s);
        window.select(u"docs/bow.txt"_s);
        QTRY_VERIFY(window.shows(u"A wooden bow."_s));
        QCOMPARE(window.tab->selectedItems().at(0).path, u"docs/bow.txt");

        size_t extracted = 0;
        connect(window.tab, &SearchTab::extractRequested, [&](const auto &items) { extracted = items.size(); });
        QVERIFY(clickButton(window, u"Extract All Found"_s));
        QCOMPARE(extracted, 1U);
    }

    void aMatchLeadsToItsEntryAndItsBytes()
    {
        const SearchBench window({armouryArchive()});
        window.start(u"iron"_s, SearchQuery::Target::Text);
        QVERIFY(window.finishes());
        window.view()->sortByColumn(SearchModel::PathColumn, Qt::AscendingOrder);
        QCOMPARE(window.column(SearchModel::MatchColumn), (QStringList{u"An iron axe."_s, u"tx_iron.dds"_s}));

        window.select(u"docs/axe.txt"_s);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Down})
            QTest::keyClick(window.view(), key);
        QCOMPARE(window.view()->currentIndex().data().toString(), u"Line 3");

        QString revealed;
        connect(window.tab, &ToolTab::revealRequested,
                [&](const ArchivePtr &archive, EntryIndex index, ByteRange match) {
                    revealed = QString::fromUtf8(*readEntry(archive, archive->entry(index).path, match));
                });
        QTest::keyClick(window.view(), Qt::Key_Return);
        QCOMPARE(revealed, u"IRON");
    }

    void aFolderIsSearchedPastADamagedArchive()
    {
        const SearchBench window;
        const QByteArray archive = *packBytes(u"oblivion"_s, {{u"docs/<b>axe.txt"_s, "axe"}});
        writeFolder(window.folder.path(), {{u"a.bsa"_s, archive.left(40)}, {u"b.bsa"_s, archive}, {u"axe.esp"_s, "x"}});
        window.tab->setFolder(window.folder.path());
        window.start(u"axe"_s);
        QVERIFY(window.finishes());
        QCOMPARE(window.column(0), (QStringList{u"axe.esp"_s, u"docs/<b>axe.txt"_s}));
        QCOMPARE(window.messages->findings().size(), 1U);
        QVERIFY(window.messages->findings()[0].detail.file.endsWith(u"a.bsa"));
    }

    void hitsAreListedWhileItRunsAndStayAfterAStop()
    {
        const auto gate = std::make_shared<QSemaphore>();
        const Source endless = GeneratedEntry::source(quint64(1) << 40U, [gate](ByteRange range) {
            if (range.offset == 0)
                gate->acquire();
            return QByteArray(range.size, ' ');
        });
        // Enough files that their hits are delivered before the endless one is begun.
        Files many{{u"axe.txt"_s, "iron"}};
        for (int number = 0; number < 4100; ++number)
            many.insert(QString::number(number), {});
        const SearchBench window({archiveOf(many), endless.entryOrigin()->archive});
        QSemaphoreReleaser opener(*gate);
        window.start(u"iron"_s, SearchQuery::Target::Text);
        QTRY_COMPARE_WITH_TIMEOUT(window.column(0), QStringList{u"axe.txt"_s}, 60'000);
        QVERIFY(window.tab->isRunning());

        QVERIFY(clickButton(window, u"Stop"_s));
        opener.cancel()->release();
        QVERIFY(window.finishes());
        QCOMPARE(window.column(0), {u"axe.txt"_s});
        QVERIFY(window.tab->statusText().contains(u"stopped early"));
    }

    void aWrongQueryIsExplainedInTheForm()
    {
        const SearchBench window({armouryArchive()});
        window.start(u"4g"_s, SearchQuery::Target::Bytes);
        QVERIFY(!window.tab->isRunning());
        QVERIFY(window.shows(u"hex"_s));
    }
};

COFFER_TEST(SearchTabTest)

} // namespace coffer

#include "searchtab_test.moc"
