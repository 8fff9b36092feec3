#include "core/content/text/textencoding.h"

#include "core/base/tr.h"

#include <QStringDecoder>
#include <QStringEncoder>

namespace coffer {

TextEncoding::TextEncoding(CodePage page)
{
    if (page != CodePage::utf8())
        m_form = page;
}

TextEncoding::TextEncoding(QStringConverter::Encoding unicodeForm)
    : m_form(unicodeForm)
{
}

QList<TextEncoding> TextEncoding::all()
{
    QList<TextEncoding> encodings;
    for (const auto form : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                            QStringConverter::Utf32LE, QStringConverter::Utf32BE})
        encodings << TextEncoding(form);
    for (const CodePage page : CodePage::all()) {
        if (!page.isAutomatic() && page != CodePage::utf8())
            encodings << TextEncoding(page);
    }
    return encodings;
}

QString TextEncoding::displayName() const
{
    if (const auto *page = std::get_if<CodePage>(&m_form))
        return page->displayName();
    return QString::fromLatin1(QStringConverter::nameForEncoding(std::get<QStringConverter::Encoding>(m_form)));
}

QString TextEncoding::decode(QByteArrayView bytes) const
{
    if (const auto *page = std::get_if<CodePage>(&m_form))
        return page->decode(bytes);
    QStringDecoder decoder(std::get<QStringConverter::Encoding>(m_form), QStringConverter::Flag::ConvertInitialBom);
    QString text = decoder.decode(bytes);
    if (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text;
}

Result<QByteArray> TextEncoding::encode(const QString &text) const
{
    const auto *page = std::get_if<CodePage>(&m_form);
    if (!page)
        return QByteArray(QStringEncoder(std::get<QStringConverter::Encoding>(m_form)).encode(text));
    if (Result<QByteArray> bytes = page->encode(text))
        return bytes;
    // The code page's own refusal speaks of file names.
    const QList<uint> points = text.toUcs4();
    const auto asText = [](char32_t point) { return QString::fromUcs4(&point, 1); };
    const auto missing = std::ranges::find_if(points, [&](char32_t point) { return !page->encode(asText(point)); });
    const QString character = missing == points.end() ? QString() : asText(*missing);
    return Error{ErrorCode::Unsupported,
                 Tr::tr("the file's encoding, %1, has no \"%2\"").arg(displayName(), character)};
}

QByteArray TextEncoding::byteOrderMark() const
{
    return std::holds_alternative<CodePage>(m_form) ? QByteArray() : *encode(QString(QChar::ByteOrderMark));
}

} // namespace coffer
