#include "core/formats/mpq/mpqkeys.h"
#include "tests/core/formats/mpq/mpqfixtures.h"
#include "tests/support/rsakeys.h"

namespace coffer::mpq {

using namespace testing;

namespace {

// From two real maps.
constexpr const char *weakVector = "30A971E37818B9305E976963A500367A9D35179C59032D9F276517D8E11F5A1A"
                                   "88F8208A46CCE138D08DEF9454505AE6F62A6AFA6F84487CA529404E5A142E24";
constexpr const char *strongVector = "ED60100AEB423EF1612DD40AE8A042B771AA293A1FA0AFE9E40B0607C6B17668"
                                     "24973210377033DFCFD586E0E721AB0A790F2405407FC708CA2A2A79245FD0CD"
                                     "CEC0A38F8C05D4BD9344D94FF7E2956692C456CAF55129C9EC84AE9DC9C2F546"
                                     "751FBDDC9BD7B30F124FD22DA51C8E3F34C1DB612CB34F08CB74E61CDCAD9E83"
                                     "CC5D13AF38BB1DE3F4CCBDE627DB7B7F0101DE2B73ED8A151AE727796712054F"
                                     "023A841FAB328092A47EA3D358B9834C844EBB9FED3F25DB3D652349CC221AA2"
                                     "4DBCC4859B0E517B83FC82CA4A1E31778F5CA27AE9879A28833C8D9699558B2D"
                                     "EA82E6F12BC70656AC0350090004005C13DCB40598375050AF38824E1D762913";

using State = SignatureVerdict::State;

} // namespace

class SignatureTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        writeKeyPair(key(u"weak"_s), 512);
        writeKeyPair(key(u"other"_s), 512);
        writeKeyPair(key(u"strong"_s), 2048);
        m_trusting.signature.keyFiles = {key(u"other.pub"_s), key(u"weak.pub"_s), key(u"strong.pub"_s)};
    }

    void blizzardsKeysOpenRealSignatures()
    {
        VERIFY_LET(keys, loadPublicKeys({}));
        const auto digest = [&](Scheme scheme, const QString &id, const char *signature) {
            const RsaKey &publicKey = std::ranges::find(keys, id, &NamedKey::id)->key;
            const QByteArray stored = QByteArray::fromHex(signature).prepend(prefixOf(scheme));
            return signedDigest(scheme, publicKey, stored).value_or("").toHex();
        };
        QCOMPARE(digest(Scheme::Weak, u"weak"_s, weakVector), "b57e1c5c0edb00068b6a2251954d6a46");
        QCOMPARE(digest(Scheme::Strong, u"war3-map"_s, strongVector), "dd4bacf971b136b3ba8cb26a8a46040a3a230b23");
        QCOMPARE(digest(Scheme::Strong, u"starcraft-map"_s, strongVector), "");
    }

    void aSignedArchiveIsValidUntilOneByteChanges_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("signer");
        const RsaKey weak = *loadSigningKey(key(u"weak.pem"_s), Scheme::Weak);
        const RsaKey strong = *loadSigningKey(key(u"strong.pem"_s), Scheme::Strong);
        const QByteArray map = QByteArray("HM3W").leftJustified(512, '\0');
        const auto add = [&](const char *name, const WriteOptions &options) {
            QTest::newRow(name) << mpqBytes(m_draft, options)
                                << key(options.strongKey ? u"strong.pub"_s : u"weak.pub"_s);
        };
        add("weak", {.attributes = attribute::md5, .weakKey = weak});
        add("weak, version 1", {.version = Version::BurningCrusade, .encryption = Encryption::ByName, .weakKey = weak});
        add("weak map", {.mapHeader = map, .weakKey = weak});
        add("strong", {.version = Version::Cataclysm, .strongKey = strong});
        add("strong patch", {.version = Version::BurningCrusade, .strongKey = strong, .tail = Tail::Archive});
        add("strong map", {.mapHeader = map, .strongKey = strong, .tail = Tail::FileName});
        add("both", {.weakKey = weak, .strongKey = strong});
    }

    void aSignedArchiveIsValidUntilOneByteChanges()
    {
        QFETCH(QByteArray, bytes);
        VERIFY_LET(report, verifyMpq(bytes, m_trusting));
        QCOMPARE(report.signature.state, State::Valid);
        QTEST(report.signature.key, "signer");
        QVERIFY(report.findings.empty());

        // In a map's header or the first file, in the middle, and in the last table or the strong signature.
        for (const qsizetype position : {qsizetype(300), bytes.size() / 2, bytes.size() - 6}) {
            VERIFY_LET(changed, verifyMpq(withByteFlipped(bytes, position), m_trusting));
            QCOMPARE(changed.signature.state, State::Invalid);
            QVERIFY(!changed.isSound());
        }
        QVERIFY(faultsOf(bytes).contains(u"a key that was not given"));
    }

    void aRenamedMapNeedsItsOriginalName()
    {
        const QString path = m_folder.filePath(u"(4)Lost Temple.scm"_s);
        VERIFY_OK(saveMpq(path, m_draft, {.strongKey = *RsaKey::load(key(u"strong.pem"_s)), .tail = Tail::FileName}));
        VERIFY_LET(renamed, verifyMpq(readFile(path), m_trusting));
        QVERIFY(renamed.signature.state == State::Invalid && renamed.signature.text.contains(u"renamed"));

        VERIFY_LET(named, verifyMpq(readFile(path), {{m_trusting.signature.keyFiles, u"(4)lost temple.SCM"_s}}));
        QCOMPARE(named.signature.state, State::Valid);
    }

    void aBlankSignatureIsNone()
    {
        BentArchive bent(mpqBytes(m_draft, {.weakKey = *RsaKey::load(key(u"weak.pem"_s))}));
        bent.data.replace(bent.blockOf("(signature)").offset, 72, QByteArray(72, '\0'));
        VERIFY_LET(report, verifyMpq(bent.bytes()));
        QCOMPARE(report.signature.state, State::Unsigned);
    }

    void keysAreReadByTheirStructure()
    {
        const QByteArray pem = readFile(key(u"weak.pem"_s));
        writeFile(key(u"mislabelled"_s), QByteArray(pem).replace("PRIVATE", "RSA PUBLIC").replace("\n", "\r\n"));
        writeFile(key(u"der"_s), QByteArray::fromBase64(pem.split('-').at(10)));
        VERIFY_OK(loadSigningKey(key(u"mislabelled"_s), Scheme::Weak));
        VERIFY_OK(loadSigningKey(key(u"der"_s), Scheme::Weak));
    }

    void aKeyThatWillNotDoIsRefused()
    {
        writeFile(key(u"junk"_s), prose(300));
        VERIFY_ERROR(loadSigningKey(key(u"weak.pub"_s), Scheme::Weak), ErrorCode::InvalidOption, u"public key");
        VERIFY_ERROR(loadSigningKey(key(u"weak.pem"_s), Scheme::Strong), ErrorCode::InvalidOption, u"needs 2048");
        VERIFY_ERROR(verifyMpq(mpqBytes({}), {{{key(u"junk"_s)}}}), ErrorCode::Unsupported, u"not an RSA key");
    }

private:
    QString key(const QString &name) const { return m_folder.filePath(name); }

    QTemporaryDir m_folder;
    const Draft m_draft = draftOf({{u"a"_s, noise(5000)}});
    VerifyOptions m_trusting;
};

COFFER_TEST(SignatureTest)

} // namespace coffer::mpq

#include "signature_test.moc"
