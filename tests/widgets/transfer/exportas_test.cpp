#include "tests/core/content/contentbuilders.h"
#include "tests/core/content/sound/voicebuilders.h"
#include "tests/support/session.h"
#include "widgets/common/pathedit.h"
#include "widgets/transfer/exportdialog.h"
#include "widgets/transfer/transfers.h"

namespace coffer {

using namespace testing;

namespace {

bool startExport(Session &session, const Files &files)
{
    if (!session.open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, files)))
        return false;
    session.findChild<Transfers *>()->exportWithDialog(session.tab()->allItems(), session.file(u"mod.bsa"_s));
    return true;
}

} // namespace

class ExportAsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theCheckedKindsGoToAFolder()
    {
        Files files{{u"meshes/a.nif"_s, noise(99)}, {u"sound/a.wav"_s, WavHeader().with("\1\1")}};
        for (int number = 0; number < 1000; ++number)
            files.insert(u"art/%1.dds"_s.arg(number), DdsHeader().bytes() + pixelsOf(0xFF000000 + number, 1));
        files.insert(u"sound/hi.fuz"_s, fuzOf("lips", xwmBytes()));
        Session session;
        QVERIFY(startExport(session, files));
        QTRY_VERIFY(visibleChild<ExportDialog>(session));
        const auto *dialog = visibleChild<ExportDialog>(session);
        dialog->findChild<PathEdit *>()->setPath(session.file(u"out"_s));
        QVERIFY(clickButton(*dialog, u"1 sound as WAV"_s));
        QVERIFY(clickButton(*dialog, u"Export"_s));

        QTRY_VERIFY_WITH_TIMEOUT(session.message().contains(u"1,002 files"), 60'000);
        QCOMPARE(QImage(session.file(u"out/art/999.png"_s)).pixel(0, 0), 0xFF000000U + 999);
        QCOMPARE(readFolder(session.file(u"out/sound"_s)), Files({{u"hi.lip"_s, "lips"}, {u"hi.xwm"_s, xwmBytes()}}));
    }

    void oneFileIsAskedAName()
    {
        Session session;
        QVERIFY(startExport(session, {{u"art/a.dds"_s, DdsHeader().bytes() + pixelsOf(0xFF102030, 1)}}));
        QVERIFY(session.chooseInFileDialog(u"mine"_s));
        QTRY_VERIFY(session.message().startsWith(u"Exported"));
        QCOMPARE(QImage(session.file(u"mine.png"_s)).pixel(0, 0), 0xFF102030U);
    }
};

COFFER_TEST(ExportAsTest)

} // namespace coffer

#include "exportas_test.moc"
