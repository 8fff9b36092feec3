#pragma once

#include <QByteArray>
#include <QRgb>

/// Computed pictures, as DDS files with all their mips.
namespace coffer::samples {

/// The colour at a point; both coordinates run from 0 to 1.
using Pattern = QRgb (*)(double x, double y);

QRgb brickPattern(double x, double y);
QRgb gemPattern(double x, double y);
QRgb leafPattern(double x, double y);
QRgb skyPattern(double x, double y);
QRgb woodPattern(double x, double y);

/// 32 bits a pixel, with alpha.
QByteArray plainTexture(int side, Pattern pattern);
/// BC1, opaque.
QByteArray blockTexture(int side, Pattern pattern);
/// The pattern wraps around the four sides; its top and bottom rows close the cube.
QByteArray cubeTexture(int side, Pattern pattern);

} // namespace coffer::samples
