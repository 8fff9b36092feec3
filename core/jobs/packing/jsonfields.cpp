#include "core/jobs/packing/jsonfields.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/text/textdetection.h"
#include "core/io/inputfile.h"

#include <QJsonDocument>
#include <QSet>

namespace coffer::packing {

namespace {

constexpr quint64 largestJsonFile = 64_MiB;

Error atLine(const QByteArray &json, qsizetype offset, const QString &cause)
{
    return {ErrorCode::Damaged, Tr::tr("line %1: %2").arg(json.left(offset).count('\n') + 1).arg(cause)};
}

/// Qt takes the last of two equal keys, and reads the "\t" of "Data\textures" as a tab and the "\m" of "Data\meshes" as
/// an "m", all without a word. `json` is well-formed.
Result<void> checkWhatQtTolerates(const QByteArray &json)
{
    std::vector<QSet<QByteArray>> keysByDepth;
    QByteArray lastText;
    for (qsizetype i = 0; i < json.size(); ++i) {
        if (json[i] == '"') {
            const qsizetype start = ++i;
            for (; json[i] != '"'; ++i) {
                if (json[i] != '\\')
                    continue;
                ++i;
                if (!QByteArray(R"("\/u)").contains(json[i]))
                    return atLine(json, i, Tr::tr(R"(a single "\" does not work in JSON; write "/" or "\\")"));
            }
            lastText = json.sliced(start, i - start);
        } else if (json[i] == '{') {
            keysByDepth.emplace_back();
        } else if (json[i] == '}') {
            keysByDepth.pop_back();
        } else if (json[i] == ':') {
            if (keysByDepth.back().contains(lastText))
                return atLine(json, i, Tr::tr("the key \"%1\" is there twice").arg(QString::fromUtf8(lastText)));
            keysByDepth.back().insert(lastText);
        }
    }
    return {};
}

} // namespace

Result<QJsonObject> readJsonObject(const QString &path)
{
    COFFER_LET(file, InputFile::open(path));
    if (file.size() > largestJsonFile)
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("it is larger than the limit of %1").arg(sizeText(largestJsonFile))};
    COFFER_LET(bytes, file.read({0, file.size()}));
    const QString text = detectEncoding(asBytes(bytes)).encoding.decode(bytes);
    const QByteArray json = text.toUtf8().replace("\r\n", "\n").replace('\r', '\n');
    if (json.trimmed().isEmpty())
        return Error{ErrorCode::Damaged, Tr::tr("the file is empty")};

    QJsonParseError syntax;
    const QJsonDocument document = QJsonDocument::fromJson(json, &syntax);
    if (syntax.error != QJsonParseError::NoError)
        return atLine(json, syntax.offset, Tr::tr("this is not valid JSON (%1)").arg(syntax.errorString()));
    if (!document.isObject())
        return Error{ErrorCode::Damaged, Tr::tr("it must hold one JSON object, in { and }")};
    COFFER_TRY(checkWhatQtTolerates(json));
    return document.object();
}

JsonFields::JsonFields(QJsonObject object, QString place)
    : m_object(std::move(object))
    , m_place(std::move(place))
{
}

QJsonValue JsonFields::value(const QString &key)
{
    m_known << key;
    const QJsonValue found = m_object.value(key);
    return found.isUndefined() ? QJsonValue() : found;
}

QJsonValue JsonFields::typed(const QString &key, QJsonValue::Type type, const QString &expectation)
{
    const QJsonValue found = value(key);
    if (!found.isNull() && found.type() != type)
        refuse(key, expectation);
    return found;
}

QString JsonFields::text(const QString &key)
{
    return typed(key, QJsonValue::String, Tr::tr("must be text in quotes")).toString();
}

bool JsonFields::flag(const QString &key)
{
    return typed(key, QJsonValue::Bool, Tr::tr("must be true or false, without quotes")).toBool();
}

std::optional<int> JsonFields::number(const QString &key)
{
    const QJsonValue found = value(key);
    if (found.isNull())
        return std::nullopt;
    if (found.toInt(0) != found.toInt(1))
        refuse(key, Tr::tr("must be a whole number, without quotes"));
    return found.toInt();
}

QStringList JsonFields::texts(const QString &key)
{
    QStringList items;
    for (const QJsonValueRef item : array(key)) {
        if (!item.isString())
            refuse(key, Tr::tr("must list only text in quotes"));
        items << item.toString();
    }
    return items;
}

QJsonArray JsonFields::array(const QString &key)
{
    return typed(key, QJsonValue::Array, Tr::tr("must be a list in [ and ]")).toArray();
}

QJsonObject JsonFields::object(const QString &key)
{
    return typed(key, QJsonValue::Object, Tr::tr("must be an object in { and }")).toObject();
}

void JsonFields::refuse(const QString &key, const QString &expectation)
{
    if (!m_error)
        m_error = refusal(key, expectation);
}

Error JsonFields::refusal(const QString &key, const QString &cause) const
{
    return {ErrorCode::Damaged, Tr::tr("key \"%1\": %2").arg(m_place + key, cause)};
}

Result<void> JsonFields::finish() const
{
    for (const QString &key : m_object.keys()) {
        if (!m_known.contains(key))
            return Error{ErrorCode::Damaged,
                         Tr::tr("unknown key \"%1\"; use one of: %2").arg(m_place + key, m_known.join(u' '))};
    }
    return m_error ? *m_error : Result<void>();
}

} // namespace coffer::packing
