#include "core/formats/registry.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace coffer::mpq {

using namespace testing;

namespace {

QJsonObject manifest()
{
    return QJsonDocument::fromJson(readFile(samplePath(u"manifest.json"_s))).object();
}

QString sha256Text(const QByteArray &content)
{
    return QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex());
}

void addSampleRows()
{
    QTest::addColumn<QJsonObject>("expected");
    const QJsonObject samples = manifest();
    for (auto sample = samples.begin(); sample != samples.end(); ++sample) {
        if (sample->toObject().contains(u"signature"))
            QTest::newRow(qPrintable(sample.key())) << sample->toObject();
    }
}

/// From memory and under another name, since the extension must not matter.
Result<ArchivePtr> openSample(const QString &name)
{
    return openMpq(readFile(samplePath(name)));
}

} // namespace

class SamplesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_SAMPLES(); }

    void everySampleExtractsToItsDigests_data() { addSampleRows(); }

    void everySampleExtractsToItsDigests()
    {
        QFETCH(QJsonObject, expected);
        VERIFY_LET(archive, openSample(QString::fromUtf8(QTest::currentDataTag())));
        QStringList digests;
        for (const Entry &entry : archive->entries()) {
            if (const Result<QByteArray> content = readEntry(archive, entry.path))
                digests << sha256Text(*content);
        }

        const QJsonArray files = expected.value(u"entries").toArray();
        for (const auto &file : files) {
            const QString digest = file[u"sha256"].toString();
            QVERIFY2(digests.contains(digest), qPrintable(file[u"path"].toString(digest)));
            if (file[u"path"].isString()) {
                VERIFY_LET(content, readEntry(archive, file[u"path"].toString()));
                QCOMPARE(sha256Text(content), digest);
            }
        }
    }

    void everySampleVerifiesWithItsSignature_data() { addSampleRows(); }

    void everySampleVerifiesWithItsSignature()
    {
        QFETCH(QJsonObject, expected);
        const QByteArray bytes = readFile(samplePath(QString::fromUtf8(QTest::currentDataTag())));
        const bool isSigned = expected.value(u"signature").toString() != u"unsigned";
        QCOMPARE(faultsOf(bytes), QString());
        VERIFY_LET(report, verifyMpq(bytes));
        QCOMPARE(report.signature.state, isSigned ? SignatureVerdict::State::Valid : SignatureVerdict::State::Unsigned);
        if (!isSigned)
            return;

        QCOMPARE(report.signature.key, u"weak"_s);
        VERIFY_LET(changed, verifyMpq(withByteFlipped(bytes, 50)));
        QCOMPARE(changed.signature.state, SignatureVerdict::State::Invalid);
    }

    void aMapWithoutAListfileIsNamedFromItsOwnFiles()
    {
        VERIFY_LET(archive, openSample(u"JMPQ3/listfilelessMap.w3x"_s));
        QVERIFY(archive->find(u"war3mapImported/tcBox.mdx"_s));
    }

    void aProtectedMapSaysWhatIsOdd()
    {
        VERIFY_LET(archive, openSample(u"JMPQ3/spazzledMap.w3x"_s));
        QCOMPARE(archive->formatName(), u"Warcraft III map (MPQ)"_s);
        QCOMPARE(valueOf(archive->details(), u"odd_header_size"_s), u"the header's size is given as 0x5A415053"_s);
        QCOMPARE(valueOf(archive->details(), u"odd_decoys"_s), u"the header comes after 1 decoy"_s);
        QVERIFY(!archive->findings().empty() && !hasFault(archive->findings()));
    }

    void aReplayShowsItsUserData()
    {
        VERIFY_LET(archive, openSample(u"s2protocol/2018-12-01_P_Calm_VS_T_Aggression.SC2Replay"_s));
        VERIFY_LET(userData, readEntry(archive, u"(user data)"_s));
        QCOMPARE(userData.size(), 0x73);
        QVERIFY(userData.contains("StarCraft II replay"));
    }
};

COFFER_TEST(SamplesTest)

} // namespace coffer::mpq

#include "samples_test.moc"
