#include "core/base/bytes.h"
#include "core/base/wording.h"
#include "tests/support/testing.h"

namespace coffer {

class WordingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sizesKeepTwoOrThreeDigits()
    {
        QCOMPARE(sizeText(1), u"1 byte");
        QCOMPARE(sizeText(1023), u"1,023 bytes");
        QCOMPARE(sizeText(1536), u"1.5 KiB");
        QCOMPARE(sizeText(296_MiB), u"296 MiB");
        QCOMPARE(exactSizeText(43_KiB), u"43 KiB (44,032 bytes)");
    }

    void countsHavePlurals()
    {
        QCOMPARE(fileCountText(1), u"1 file");
        QCOMPARE(fileCountText(11'090), u"11,090 files");
    }

    void controlCharactersAreSpelledOut()
    {
        QCOMPARE(printable(u"a\x1B[2J\nb\u202E\u202Cé"_s), uR"(a\x1B[2J\x0Ab\u202E\u202Cé)"_s);
    }

    void anErrorKeepsItsInnermostPlace()
    {
        const Error error = Error{ErrorCode::Io, u"cause"_s, u"inner.bsa"_s}.inFile(u"outer.bsa"_s).inEntry(u"a/b"_s);
        QCOMPARE(error.message(), u"inner.bsa: a/b: cause");
    }
};

COFFER_TEST(WordingTest)

} // namespace coffer

#include "wording_test.moc"
