#include "tests/support/fixtures.h"
#include "widgets/transfer/dragout.h"

#include <QDir>
#include <QSemaphore>
#include <QStandardPaths>

namespace coffer {

using namespace testing;

namespace {

/// Holds its one entry back until the test lets it go.
class SlowArchive : public Archive
{
public:
    SlowArchive()
        : Archive(InputFile::fromBytes({}, {}))
    {
        std::ignore = setEntries({{u"folder/slow"_s, 4}});
    }
    QString formatId() const override { return {}; }
    QString formatName() const override { return {}; }

    mutable QSemaphore gate;
    mutable std::atomic<int> reads = 0;

protected:
    Result<void> readContent(EntryIndex, ByteRange, const ByteSink &sink, JobContext &context) const override
    {
        ++reads;
        gate.tryAcquire(1, 20'000);
        COFFER_TRY(context.checkCancelled());
        return sink(asBytes("done"));
    }
};

struct SlowStaging {
    std::shared_ptr<SlowArchive> archive = std::make_shared<SlowArchive>();
    std::shared_ptr<StagingArea> area = std::make_shared<StagingArea>();
    BackgroundTask task;
    StagedFiles files{{{u"folder/slow"_s, Source::fromEntry(archive, 0)}}, Convert::Nothing, area, &task};
};

} // namespace

class StagingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void urlsComeBeforeTheFilesAndStayTheSame()
    {
        SlowStaging staging;
        const StagedMimeData data(&staging.files, StagedMimeData::Answer::AtOnce);
        const QList<QUrl> urls = data.urls();
        QCOMPARE(urls.size(), 1);
        QCOMPARE(urls[0].fileName(), u"folder");
        QVERIFY(!QFile::exists(urls[0].toLocalFile() + u"/slow"_s));

        staging.archive->gate.release();
        QTRY_VERIFY(staging.files.isUsable());
        QCOMPARE(data.data(u"text/uri-list"_s), urls[0].toEncoded() + "\r\n");
        QCOMPARE(readFolder(urls[0].toLocalFile()), (Files{{u"slow"_s, "done"}}));
        QCOMPARE(staging.archive->reads.load(), 1);
    }

    void elsewhereTheAnswerWaitsForTheFilesWhileEventsFlow()
    {
        SlowStaging staging;
        const StagedMimeData data(&staging.files, StagedMimeData::Answer::WhenWhole);
        QMetaObject::invokeMethod(this, [&] { staging.archive->gate.release(); }, Qt::QueuedConnection);
        QCOMPARE(readFolder(data.urls().value(0).toLocalFile()), (Files{{u"slow"_s, "done"}}));
    }

    void aCancelOffersNothingAndCleansUp()
    {
        SlowStaging staging;
        const QString folder = staging.files.urls().value(0).toLocalFile();
        QTRY_COMPARE(staging.archive->reads.load(), 1);
        QVERIFY(QFile::exists(folder));
        staging.files.cancel();
        staging.archive->gate.release();
        QVERIFY(StagedMimeData(&staging.files, StagedMimeData::Answer::WhenWhole).urls().isEmpty());
        QVERIFY(!QFile::exists(folder));
    }

    void aSweepRemovesOnlyWhatNoInstanceOwns()
    {
        const QString stale =
            QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + u"/staging/crashed/1/a"_s;
        writeFile(stale, "x");
        QString live;
        {
            StagingArea area;
            live = *area.newFolder() + u"/a"_s;
            writeFile(live, "x");
            StagingArea::sweep();
            QVERIFY(!QFile::exists(stale));
            QVERIFY(QFile::exists(live));
            for (const QString &folder : {live.section(u'/', 0, -3), live.section(u'/', 0, -4)})
                QVERIFY(!(QFileInfo(folder).permissions() & (QFile::ReadOther | QFile::ReadGroup)));
        }
        QVERIFY(!QFile::exists(live));
    }
};

COFFER_TEST(StagingTest)

} // namespace coffer

#include "staging_test.moc"
