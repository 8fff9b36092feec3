#include "core/codecs/storm/noise.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>

namespace coffer {

class NoiseTest : public QObject
{
    Q_OBJECT

    static QByteArray drawn(qsizetype size, int values)
    {
        QRandomGenerator random(values);
        QByteArray bytes(size, '\0');
        std::ranges::generate(bytes, [&] { return char(random.bounded(values)); });
        return bytes;
    }

private Q_SLOTS:
    void evenBytesWithoutRepeatsAreNoise() { QVERIFY(storm::looksLikeNoise(asBytes(drawn(4096, 256)))); }
    void repeatsAreNotNoise() { QVERIFY(!storm::looksLikeNoise(asBytes(drawn(2048, 256).repeated(2)))); }

    void whatZlibShrinksIsNotNoise()
    {
        int shrunk = 0;
        for (int values = 2; values <= 256; ++values) {
            const QByteArray sector = drawn(4096, values);
            if (qCompress(sector).size() < sector.size() * 98 / 100) {
                ++shrunk;
                QVERIFY2(!storm::looksLikeNoise(asBytes(sector)), qPrintable(QString::number(values)));
            }
        }
        QVERIFY(shrunk > 100);
    }
};

COFFER_TEST(NoiseTest)

} // namespace coffer

#include "noise_test.moc"
