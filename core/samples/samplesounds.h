#pragma once

#include <QByteArray>

/// Synthesised sounds, as unsigned 8-bit mono samples at 11,025 Hz.
namespace coffer::samples {

QByteArray bellSound();
QByteArray drumSound();
QByteArray luteSound(double hertz);
QByteArray windSound();

QByteArray asWav(const QByteArray &rawSound);

} // namespace coffer::samples
