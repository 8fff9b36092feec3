#pragma once

#include "core/base/bytes.h"

#include <QByteArrayList>

#include <string_view>

namespace coffer::fuzz {

/// A parser or a codec, as something that takes any bytes.
struct Target {
    std::string_view name;
    /// Returns why the input was refused, which is no fault. A broken promise ends the process.
    Result<void> (*run)(const QByteArray &input);
    /// Small inputs, all of which `run` accepts.
    QByteArrayList (*seeds)();
};

using Targets = std::vector<Target>;

Targets archiveTargets();
Targets codecTargets();
Targets imageTargets();
Targets packageTargets();
Targets recordTargets();
Targets settingsTargets();
Targets soundTargets();
Targets textTargets();

/// The riskiest first.
Targets allTargets();

void expect(bool isKept, const char *promise);

/// For making seeds, which must not fail.
template<typename T>
T valueOf(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().message()));
    return std::move(*result);
}

template<typename T>
Result<void> outcomeOf(const Result<T> &result)
{
    return result ? Result<void>() : result.error();
}

/// Takes a stream and keeps nothing. It stops the stream after a few megabytes, as small inputs can rightly make many.
ByteSink boundedSink();

/// For readers that take only paths: writes into a temporary folder that lasts as long as the process.
QString scratchFile(const QString &name, const QByteArray &content);

/// For targets that take several files in one input. There are always `count` parts.
QByteArrayList splitParts(const QByteArray &input, qsizetype count);
QByteArray joinParts(const QByteArrayList &parts);

} // namespace coffer::fuzz
