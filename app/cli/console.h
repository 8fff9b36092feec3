#pragma once

#include "core/archive/finding.h"
#include "core/base/bytes.h"

#include <QJsonArray>
#include <QJsonObject>

/// Results go to standard output, and messages to standard error. Control characters in text are spelled out.
namespace coffer::cli {

void printLine(const QString &line);
void printJson(const QJsonObject &object);
/// Leaves the object, which is not empty, open after one more key. The caller prints its value and the closing brace.
void printJsonUpTo(const QJsonObject &object, const char *lastKey);
Result<void> printBytes(ByteView bytes);
/// Fails if anything printed was lost, as on a full disk.
Result<void> flushOutput();

/// Prints an array an object at a time, so that a long one takes no memory.
class JsonArrayPrinter
{
public:
    void add(const QJsonObject &object);
    void finish() const;

private:
    bool m_isEmpty = true;
};

void printMessage(const QString &message);
/// Errors that share a cause are told once, with their places listed below. `kind` is a prefix, if any.
void printErrors(const std::vector<Error> &errors, const QString &kind = {});

QJsonArray toJson(const std::vector<Error> &errors);
QJsonArray toJson(const Findings &findings);

} // namespace coffer::cli
