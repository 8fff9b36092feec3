#include "core/jobs/export/exportsurvey.h"
#include "core/jobs/select.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/core/content/sound/voicebuilders.h"
#include "tests/support/fixtures.h"

#include <QImage>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

std::vector<ExtractItem> itemsOf(const Files &files)
{
    const ArchivePtr archive = archiveOf(files);
    return extractItems(archive, selectByGlobs(*archive, {}).entries);
}

Result<ExtractReport> exportTo(const QString &folder, std::vector<ExtractItem> items, bool flat = false)
{
    JobContext context;
    COFFER_LET(plan, planExtraction(std::move(items), {folder, flat, Convert::Everything}, context));
    return extract(plan, context);
}

QByteArray tinyTexture()
{
    return DdsHeader().bytes() + pixelsOf(0xFF102030, 1);
}

} // namespace

class ExportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theSurveyGroupsByWhatTheContentBecomes()
    {
        JobContext context;
        VERIFY_LET(groups,
                   surveyExport(itemsOf({{u"a.nif"_s, noise(99)},
                                         {u"b.dds"_s, tinyTexture()},
                                         {u"c.misnamed"_s, tinyTexture()},
                                         {u"d.wav"_s, WavHeader().with("\1\1")},
                                         {u"e.fuz"_s, fuzOf("lips", xwmBytes())}}),
                                context));
        QStringList summary;
        for (const ExportGroup &group : groups)
            summary << u"%1 %2"_s.arg(group.items.size()).arg(group.extension);
        QCOMPARE(summary, QStringList({u"2 png"_s, u"1 wav"_s, u"1 xwm"_s, u"1 "_s}));
    }

    void eachVoiceKeepsItsOwnLipData()
    {
        const QTemporaryDir folder;
        const QByteArray wav = WavHeader().with("\1\1");
        const std::vector<ExtractItem> items{{u"man/hi.fuz"_s, Source::fromBytes(fuzOf("his", xwmBytes()))},
                                             {u"woman/hi.fuz"_s, Source::fromBytes(fuzOf("hers", xwmBytes()))},
                                             {u"plain.fuz"_s, Source::fromBytes(fuzOf({}, wav))}};
        VERIFY_OK(exportTo(folder.path(), items, true));
        QCOMPARE(readFolder(folder.path()),
                 Files({{u"hi.xwm"_s, xwmBytes()},
                        {u"hi.lip"_s, "his"},
                        {u"hi~2.xwm"_s, xwmBytes()},
                        {u"hi~2.lip"_s, "hers"},
                        {u"plain.wav"_s, wav}}));
    }

    void aCompanionNeverReplacesAFileUnasked()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"hi.lip"_s), "mine");
        VERIFY_LET(report, exportTo(folder.path(), itemsOf({{u"hi.fuz"_s, fuzOf("his", xwmBytes())}})));
        QCOMPARE(report.skipped.size(), 1U);
        QCOMPARE(readFile(folder.filePath(u"hi.lip"_s)), "mine");
    }

    void aStreamNamesWhatItLeavesOut()
    {
        JobContext context;
        QByteArray audio;
        VERIFY_OK(streamItem(itemsOf({{u"hi.fuz"_s, fuzOf("his", xwmBytes())}}).front(), Convert::Everything,
                             appendTo(audio), context));
        QCOMPARE(audio, xwmBytes());
        QCOMPARE(context.takeNotices().size(), 1U);
    }

    void aDamagedEntryFailsAlone()
    {
        const QTemporaryDir folder;
        const QByteArray xma = WavHeader{.codec = 0x165}.with("xma!");
        VERIFY_LET(report,
                   exportTo(folder.path(),
                            itemsOf({{u"a.dds"_s, tinyTexture()}, {u"b.tga"_s, noise(99)}, {u"c.wav"_s, xma}})));
        QCOMPARE(report.failures.size(), 1U);
        QCOMPARE(report.failures.front().entry, u"b.tga"_s);
        QCOMPARE(readFolder(folder.path()).keys(), QStringList({u"a.png"_s, u"c.wav"_s}));
        QCOMPARE(QImage(folder.filePath(u"a.png"_s)).pixel(0, 0), 0xFF102030U);
    }

    void aFormatThatTheUserChoseWins()
    {
        const QTemporaryDir folder;
        VERIFY_OK(exportTo(folder.path(), {{u"a.bin"_s, Source::fromBytes("words"), ContentFormat::RawSound}}));
        QCOMPARE(readFile(folder.filePath(u"a.wav"_s)),
                 WavHeader({.sampleRate = 11'025, .sampleBits = 8}).with("words"));
    }
};

COFFER_TEST(ExportTest)

} // namespace coffer

#include "export_test.moc"
