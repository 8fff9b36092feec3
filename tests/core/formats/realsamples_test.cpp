#include "core/formats/registry.h"
#include "tests/support/fixtures.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace coffer {

using namespace testing;

namespace {

/// The words that our message must have for each cause in the manifest.
QString wordsFor(const QString &refusal, const QString &sample)
{
    if (refusal == u"invalid version")
        return sample.endsWith(u".ba2") ? u"version 257"_s : u"version 42"_s;
    const QMap<QString, QString> words{
        {u"invalid exhausted"_s, u"truncated"_s}, {u"invalid magic"_s, u"magic"_s},
        {u"invalid size"_s, u"its size"_s},       {u"invalid format"_s, u"format \"BLAH\""_s},
        {u"invalid sentinel"_s, u"end marker"_s}, {u"XMem compression"_s, u"XMem"_s}};
    return words.value(refusal, refusal);
}

/// As the manifest has them: no path where the name is not known, and only the pixels of a texture BA2's files.
Result<Files> readSample(const QString &name)
{
    COFFER_LET(archive, openArchive(samplePath(name)));
    Files files;
    for (const Entry &entry : archive->entries()) {
        COFFER_LET(content, readEntry(archive, entry.path));
        if (entry.hasRebuiltHeader)
            content.remove(0, content.mid(84, 4) == "DX10" ? 148 : 128);
        files.insert(entry.hasName ? entry.path : QString(), content);
    }
    COFFER_TRY(firstFault(archive->checkLookup(), {}));
    return files;
}

} // namespace

class RealSamplesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_SAMPLES(); }

    void everyBsaAndBa2MatchesItsManifest_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        const QJsonObject manifest = QJsonDocument::fromJson(readFile(samplePath(u"manifest.json"_s))).object();
        for (const QString &extension : {u".bsa"_s, u".ba2"_s}) {
            const QStringList names = manifest.keys().filter(extension);
            QVERIFY(!names.isEmpty());
            for (const QString &name : names)
                QTest::newRow(qPrintable(name)) << manifest[name].toObject();
        }
    }

    void everyBsaAndBa2MatchesItsManifest()
    {
        QFETCH(QJsonObject, expected);
        const QString name = QString::fromUtf8(QTest::currentDataTag());
        const Result<Files> files = readSample(name);
        if (expected.contains(u"refused")) {
            QVERIFY(!files);
            QCOMPARE(files.error().file, samplePath(name));
            QVERIFY2(files.error().cause.contains(wordsFor(expected[u"refused"].toString(), name)), errorText(files));
            return;
        }
        VERIFY_OK(files);
        Files digests;
        for (const auto &[path, content] : files->asKeyValueRange())
            digests.insert(path.toLower(), QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex());
        Files expectedDigests;
        for (const QJsonValueRef entry : expected[u"entries"].toArray()) {
            const QString digest = entry[u"sha256"].toString(entry[u"pixels_sha256"].toString());
            expectedDigests.insert(entry[u"path"].toString().toLower(), digest.toLatin1());
        }
        QCOMPARE(digests, expectedDigests);
    }

    void anXMemArchiveStillLists()
    {
        VERIFY_LET(archive, openArchive(samplePath(u"bsa-rs/tes4_xmem_test/xmem.bsa"_s)));
        QVERIFY(archive->find(u"share/license.txt"_s));
        QCOMPARE(archive->entry(0).compression, Compression::XMem);
    }
};

COFFER_TEST(RealSamplesTest)

} // namespace coffer

#include "realsamples_test.moc"
