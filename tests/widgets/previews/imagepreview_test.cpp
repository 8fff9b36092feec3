#include "tests/widgets/previews/panewindow.h"
#include "widgets/previews/image/imagecanvas.h"

#include <QComboBox>
#include <QSignalSpy>
#include <QSpinBox>

namespace coffer {

using namespace testing;

namespace {

QRgb colourOnScreen(const PaneWindow &window, QPoint awayFromCentre = {})
{
    QWidget *viewport = window.shown<ImageCanvas>()->viewport();
    return viewport->grab({viewport->rect().center() + awayFromCentre, QSize(1, 1)}).toImage().pixel(0, 0);
}

} // namespace

class ImagePreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theChosenMipFaceAndLayerAreDrawn()
    {
        QByteArray file = DdsHeader{.size = {2, 2}, .levelCount = 2, .dx10 = {87, 3, 4, 2, 0}}.bytes();
        for (int chain = 0; chain < 12; ++chain)
            file += pixelsOf(qRgb(chain, 0, 0), 4) + pixelsOf(qRgb(chain, 1, 0), 1);
        PaneWindow window;
        QVERIFY(window.open(file.chopped(4)));
        QVERIFY(window.says(u"2 × 2 · B8G8R8A8 · 2 mips · cube map · 2 layers"));
        QVERIFY(window.says(u"cut off"));

        window.shown<QComboBox>(u"Cube face")->setCurrentText(u"Face +Y"_s);
        window.shown<QSpinBox>(u"Array layer")->setValue(1);
        window.shown<QComboBox>(u"Mip level")->setCurrentText(u"Mip 1: 1 × 1"_s);
        QTRY_COMPARE(colourOnScreen(window), qRgb(8, 1, 0));
        window.shown<QComboBox>(u"Cube face")->setCurrentIndex(5);
        QTRY_COMPARE(colourOnScreen(window), window.palette().base().color().rgb());
        QCOMPARE(window.tabs(), u"[Image] Hex Details");
    }

    void transparencyShowsACheckerboardAndChannelsCanBeHidden()
    {
        const QByteArray file = DdsHeader{.size = {8, 8}}.bytes() + pixelsOf(0x00204060, 64);
        PaneWindow window;
        QVERIFY(window.open(file));
        QCOMPARE_NE(colourOnScreen(window), colourOnScreen(window, {8, 0}));
        window.click(u"Alpha Channel");
        QTRY_COMPARE(colourOnScreen(window), 0xFF204060U);
        window.click(u"Red Channel");
        window.click(u"Blue Channel");
        QVERIFY(window.open(file));
        QCOMPARE(colourOnScreen(window), 0xFF404040U);
    }

    void zoomKeepsThePixelUnderThePointerAndDraggingPans()
    {
        PaneWindow window;
        QVERIFY(window.open(DdsHeader{.size = {1024, 1024}}.bytes() + pixelsOf(0xFF010203, 1024 * 1024)));
        auto *canvas = window.shown<ImageCanvas>();
        QVERIFY(QRectF(canvas->viewport()->rect()).contains(canvas->imageRect()));
        canvas->setFocus();
        press(Qt::Key_1);
        press(Qt::Key_Plus);
        QCOMPARE(canvas->zoom(), 2);

        const QPoint pointer(100, 50);
        const auto pixelAtPointer = [&] { return (pointer - canvas->imageRect().topLeft()) / canvas->zoom(); };
        const QPointF before = pixelAtPointer();
        QWheelEvent wheel(pointer, {}, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(canvas->viewport(), &wheel);
        QCOMPARE(canvas->zoom(), 4);
        QCOMPARE(pixelAtPointer(), before);

        QTest::mousePress(canvas->viewport(), Qt::LeftButton, {}, pointer);
        QTest::mouseMove(canvas->viewport(), pointer + QPoint(40, 0));
        QTest::mouseRelease(canvas->viewport(), Qt::LeftButton);
        QCOMPARE(pixelAtPointer(), before - QPointF(10, 0));
        QVERIFY(window.says(u"R 1  G 2  B 3  A 255"));
    }

    void aTextureOffersAnExport()
    {
        PaneWindow window;
        const QSignalSpy exports(window.pane, &PreviewPane::exportRequested);
        QVERIFY(window.open(DdsHeader().bytes() + pixelsOf(0, 1)));
        window.click(u"Export as PNG…");
        QCOMPARE(exports.size(), 1);
    }
};

COFFER_TEST(ImagePreviewTest)

} // namespace coffer

#include "imagepreview_test.moc"
