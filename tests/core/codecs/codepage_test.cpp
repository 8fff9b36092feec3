#include "core/codecs/codepage.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

class CodePageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textGoesThereAndBack_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("hex");
        QTest::newRow("automatic") << u"auto"_s << u"é€"_s << "e980"_ba;
        QTest::newRow("1250") << u"CP1250"_s << u"ł"_s << "b3"_ba;
        QTest::newRow("1251") << u"Windows-1251"_s << u"меч"_s << "ece5f7"_ba;
        QTest::newRow("932") << u"shift-jis"_s << u"表"_s << "955c"_ba;
        QTest::newRow("936") << u"936"_s << u"剑"_s << "bda3"_ba;
        QTest::newRow("949") << u"949"_s << u"검"_s << "b0cb"_ba;
        QTest::newRow("utf-8") << u"UTF8"_s << u"é"_s << "c3a9"_ba;
    }

    void textGoesThereAndBack()
    {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QFETCH(QByteArray, hex);
        VERIFY_LET(page, CodePage::fromName(name));
        VERIFY_LET(bytes, page.encode(text));
        QCOMPARE(bytes.toHex(), hex);
        QCOMPARE(page.decode(bytes), text);
    }

    void validUtf8IsReadAsSuchUnlessAPageIsChosen()
    {
        QCOMPARE(CodePage().decode("\xC3\xA9"), u"é");
        QCOMPARE(CodePage::fromName(u"1252"_s)->decode("\xC3\xA9"), u"Ã©");
    }

    void aMissingCharacterIsNamed()
    {
        VERIFY_ERROR(CodePage().encode(u"aéł"_s), ErrorCode::InvalidName, u"\"ł\"");
        VERIFY_ERROR(CodePage().encode(u"a😀"_s), ErrorCode::InvalidName, u"\"😀\"");
        VERIFY_ERROR(CodePage::fromName(u"klingon"_s), ErrorCode::InvalidOption, u"1251");
    }
};

COFFER_TEST(CodePageTest)

} // namespace coffer

#include "codepage_test.moc"
