#include "core/samples/samplesounds.h"

#include "core/content/conversion.h"

#include <QRandomGenerator>

#include <cmath>
#include <numbers>

namespace coffer::samples {

namespace {

constexpr double samplesPerSecond = 11'025;

/// `wave` maps a time in seconds to a level from -1 to 1.
QByteArray synthesize(double seconds, const std::function<double(double)> &wave)
{
    QByteArray sound(qRound(seconds * samplesPerSecond), Qt::Uninitialized);
    for (qsizetype i = 0; i < sound.size(); ++i)
        sound[i] = static_cast<char>(128 + qRound(110 * std::clamp(wave(double(i) / samplesPerSecond), -1.0, 1.0)));
    return sound;
}

double fadingTone(double time, double hertz, double decay)
{
    return std::sin(2 * std::numbers::pi * hertz * time) * std::exp(-decay * time);
}

} // namespace

QByteArray bellSound()
{
    return synthesize(2.5, [](double time) {
        return 0.45 * fadingTone(time, 440, 1.6) + 0.2 * fadingTone(time, 444, 1.6) + 0.2 * fadingTone(time, 1056, 2.5)
            + 0.15 * fadingTone(time, 1790, 4);
    });
}

QByteArray drumSound()
{
    return synthesize(1.2, [](double time) {
        const double sinceBeat = std::fmod(time, 0.4);
        return fadingTone(sinceBeat, 140 - 120 * sinceBeat, 12);
    });
}

QByteArray luteSound(double hertz)
{
    return synthesize(1.5, [hertz](double time) {
        double level = 0;
        for (int harmonic = 1; harmonic <= 6; ++harmonic)
            level += 0.55 * fadingTone(time, hertz * harmonic, 2.5 * harmonic) / harmonic;
        return level;
    });
}

QByteArray windSound()
{
    constexpr double seconds = 4;
    return synthesize(seconds, [random = QRandomGenerator(1), level = 0.0](double time) mutable {
        level += 0.08 * (random.generateDouble() * 2 - 1 - level);
        return 2.2 * level * std::sin(std::numbers::pi * time / seconds) * (1 + 0.4 * std::sin(5 * time));
    });
}

QByteArray asWav(const QByteArray &rawSound)
{
    QByteArray wav;
    JobContext context(1);
    const Result<void> written =
        findConversion(ContentFormat::RawSound)->write(Source::fromBytes(rawSound), appendTo(wav), context);
    return written ? wav : QByteArray();
}

} // namespace coffer::samples
