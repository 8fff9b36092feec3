#include "core/content/text/textencoding.h"

#include <QStringDecoder>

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

} // namespace coffer
