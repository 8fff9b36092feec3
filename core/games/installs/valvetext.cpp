#include "core/games/installs/valvetext.h"

#include "core/base/limits.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace coffer {

QMap<QString, QString> parseValveText(const QString &text)
{
    static const QRegularExpression token(uR"re("((?:[^"\\]++|\\.)*+)"|[{}]|//.*)re"_s);
    static const QRegularExpression escape(uR"(\\([\\"]))"_s);

    QMap<QString, QString> values;
    QStringList blocks;
    std::optional<QString> key;
    for (auto matches = token.globalMatch(text); matches.hasNext() && blocks.size() < limits::pathLevels;) {
        const QRegularExpressionMatch match = matches.next();
        const QChar first = match.capturedView().front();
        if (first == u'{') {
            blocks << std::exchange(key, {}).value_or(QString());
        } else if (first == u'}' && !blocks.isEmpty()) {
            blocks.removeLast();
            key.reset();
        } else if (first == u'"' && key) {
            values.insert((blocks + QStringList(*key)).join(u'/'), match.captured(1).replace(escape, u"\\1"_s));
            key.reset();
        } else if (first == u'"') {
            key = match.captured(1).toLower();
        }
    }
    return values;
}

} // namespace coffer
