#pragma once

#include "core/codecs/codepage.h"

#include <QStringConverter>

#include <variant>

namespace coffer {

/// A code page, or one of the forms of Unicode with units wider than a byte. The default is UTF-8.
class TextEncoding
{
public:
    TextEncoding() = default;
    explicit TextEncoding(CodePage page);
    explicit TextEncoding(QStringConverter::Encoding unicodeForm);

    /// Every encoding on offer, Unicode first.
    static QList<TextEncoding> all();

    /// "UTF-16LE", "Windows-1251 (Cyrillic)".
    QString displayName() const;

    /// Leaves out a byte-order mark. Bytes that mean nothing become U+FFFD.
    QString decode(QByteArrayView bytes) const;
    /// Adds no byte-order mark. Fails, naming the character, if the encoding cannot hold the text.
    Result<QByteArray> encode(const QString &text) const;
    /// Empty for a code page.
    QByteArray byteOrderMark() const;

    bool operator==(const TextEncoding &) const = default;

private:
    std::variant<QStringConverter::Encoding, CodePage> m_form = QStringConverter::Utf8;
};

} // namespace coffer
