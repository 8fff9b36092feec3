#include "core/jobs/compare/editscript.h"
#include "core/jobs/compare/filediff.h"
#include "core/jobs/compare/samecontent.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

#include <QProcess>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

FileDiff diffOf(const QByteArray &before, const QByteArray &after)
{
    JobContext context;
    return *diffFiles(Source::fromBytes(before), Source::fromBytes(after), context);
}

QByteArray unifiedText(const FileDiff &diff)
{
    QByteArray text;
    for (const DiffLine &line : std::get<LineDiff>(diff).lines)
        text += line.withSign().toUtf8() + '\n';
    return text;
}

QStringList randomLines(QRandomGenerator &random, int count, int variety)
{
    QStringList lines;
    while (lines.size() < count)
        lines << u"line %1"_s.arg(random.bounded(variety));
    return lines;
}

qsizetype longestCommonLength(const QStringList &before, const QStringList &after)
{
    QList<qsizetype> row(after.size() + 1);
    for (const QString &line : before) {
        const QList<qsizetype> above = row;
        for (qsizetype column = 0; column < after.size(); ++column)
            row[column + 1] = line == after[column] ? above[column] + 1 : std::max(row[column], above[column + 1]);
    }
    return row.last();
}

} // namespace

class FileDiffTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textIsShownInHunksWithTheChangedPartMarked()
    {
        const FileDiff diff = diffOf("1\n2\n3\n4\ndamage = 10\n5\n6\n7\n8\n", "1\n2\n3\n4\ndamage = 250\n5\n6\n7\n8\n");
        QCOMPARE(unifiedText(diff), "@@ -2,7 +2,7 @@\n 2\n 3\n 4\n-damage = 10\n+damage = 250\n 5\n 6\n 7\n");
        const DiffLine &added = std::get<LineDiff>(diff).lines.at(5);
        QCOMPARE(added.text.mid(added.changeStart, added.changeSize), u"25");
    }

    void encodingAndLineEndsAreNotesAndNoChanges()
    {
        const FileDiff diff = diffOf("caf\xE9\r\nb\r\n",
                                     "\xEF\xBB\xBF"
                                     "caf\xC3\xA9\nb");
        QCOMPARE(unifiedText(diff), "");
        for (const auto *fact : {u"no line differs", u"UTF-8 with BOM", u"line ends differ", u"lost its line end"})
            QVERIFY2(diffSummary(diff).contains(QStringView(fact)), qPrintable(diffSummary(diff)));
    }

    void theScriptIsTheShortest()
    {
        QRandomGenerator random(3);
        for (int round = 0; round < 300; ++round) {
            const QStringList before = randomLines(random, random.bounded(25), 6);
            const QStringList after = randomLines(random, random.bounded(25), 7);
            VERIFY_LET(script, editScript({before.begin(), before.end()}, {after.begin(), after.end()}, JobContext()));
            QCOMPARE(std::ranges::count(script, LineEdit::Keep), longestCommonLength(before, after));
        }
    }

    void patchTurnsTheOldTextIntoTheNew()
    {
        if (QStandardPaths::findExecutable(u"patch"_s).isEmpty())
            SKIP_VISIBLY("The program patch is not installed");
        const QTemporaryDir folder;
        const QString file = folder.filePath(u"text"_s);
        QRandomGenerator random(5);
        // The last has more edits than are searched at once.
        for (const auto &[lineCount, editCount] : {std::pair{0, 3}, {10, 2}, {300, 20}, {2000, 1500}}) {
            const QStringList before = randomLines(random, lineCount, 50) << QString();
            QStringList after = before;
            for (int edit = 0; edit < editCount; ++edit) {
                after.insert(random.bounded(after.size()), randomLines(random, 1, 60).first());
                if (after.size() > 5)
                    after.removeAt(random.bounded(after.size() - 1));
            }
            writeFile(file, before.join(u'\n').toUtf8());
            writeFile(file + u".diff"_s, unifiedText(diffOf(readFile(file), after.join(u'\n').toUtf8())));
            QCOMPARE(QProcess::execute(u"patch"_s, {u"-sfu"_s, u"--fuzz=0"_s, file, file + u".diff"_s}), 0);
            QCOMPARE(readFile(file), after.join(u'\n').toUtf8());
        }
    }

    void imagesAreComparedByPixel()
    {
        const QByteArray header = DdsHeader{.size = {2, 2}}.bytes();
        const FileDiff diff =
            diffOf(header + pixelsOf(0xFF102030, 4), header + pixelsOf(0xFF102030, 3) + pixelsOf(0xF0102030, 1));
        const auto &images = std::get<ImageDifference>(diff);
        QCOMPARE(images.differingPixels, 1U);
        QCOMPARE(images.largestStep, 15);
        QCOMPARE(images.map.pixel(0, 1), qRgb(0, 0, 0));
        QVERIFY(images.map.pixel(1, 1) != qRgb(0, 0, 0));

        const FileDiff scaled =
            diffOf(header + pixelsOf(0xFF102030, 4), DdsHeader{.size = {4, 4}}.bytes() + pixelsOf(0xFF102030, 16));
        QCOMPARE(std::get<ImageDifference>(scaled).differingPixels, 0U);
        QVERIFY(diffSummary(scaled).contains(u"the sizes differ"));
    }

    void aNewDdsHeaderAloneIsToldApart()
    {
        const QByteArray texture = DdsHeader{.size = {2, 2}}.bytes() + pixelsOf(0xFF102030, 4);
        JobContext context;
        const Source signedByTool = Source::fromBytes(QByteArray(texture).replace(40, 4, "NVTT"));
        QCOMPARE(*compareContent(Source::fromBytes(texture), signedByTool, context), Likeness::OtherHeader);
    }

    void otherContentIsComparedByBytes()
    {
        const QByteArray start(20, '\0');
        QCOMPARE(diffSummary(diffOf(start + "ab", start + "ac")),
                 u"the size is the same; the first difference is at offset 0x15");
        const QByteArray header = DdsHeader{.size = {2, 2}}.bytes();
        QVERIFY(diffSummary(diffOf(header + pixelsOf(0, 4), header)).contains(u"not compared as pictures"));
    }
};

COFFER_TEST(FileDiffTest)

} // namespace coffer

#include "filediff_test.moc"
