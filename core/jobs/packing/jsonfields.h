#pragma once

#include "core/base/result.h"

#include <QJsonArray>
#include <QJsonObject>

namespace coffer::packing {

/// Reads a file that holds one JSON object, in any encoding. Refuses a key that an object has twice.
Result<QJsonObject> readJsonObject(const QString &path);

/// Reads the keys of an object that a person may have typed. A key that is absent or null gives an empty value. So does
/// one of the wrong type, which finish() then reports.
class JsonFields
{
public:
    /// `place` goes before the keys in messages: "sources[0].".
    explicit JsonFields(QJsonObject object, QString place = {});

    QJsonValue value(const QString &key);
    QString text(const QString &key);
    bool flag(const QString &key);
    std::optional<int> number(const QString &key);
    QStringList texts(const QString &key);
    QJsonArray array(const QString &key);
    QJsonObject object(const QString &key);

    /// The first value of a wrong type, or a key that was never asked for.
    Result<void> finish() const;
    Error refusal(const QString &key, const QString &cause) const;

private:
    QJsonValue typed(const QString &key, QJsonValue::Type type, const QString &expectation);
    void refuse(const QString &key, const QString &expectation);

    QJsonObject m_object;
    QString m_place;
    QStringList m_known;
    std::optional<Error> m_error;
};

} // namespace coffer::packing
