#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QList>

namespace coffer {

/// How bytes become text and back. The default is automatic: it reads UTF-8 where the bytes are valid UTF-8 and
/// Windows-1252 elsewhere, and writes Windows-1252.
class CodePage
{
public:
    CodePage() = default;
    static CodePage utf8();

    /// Takes "1251", "cp1251", "Windows-1251", "utf-8", "shift_jis" or "auto", in any letter case.
    static Result<CodePage> fromName(const QString &name);
    /// Every code page on offer, the automatic one first.
    static QList<CodePage> all();

    bool isAutomatic() const { return m_index == 0; }
    /// What fromName() takes: "1251".
    QString id() const;
    /// "Windows-1251 (Cyrillic)".
    QString displayName() const;

    QString decode(QByteArrayView bytes) const;
    /// Fails, naming the character, if the code page cannot hold the text.
    Result<QByteArray> encode(const QString &text) const;

    bool operator==(const CodePage &) const = default;

private:
    explicit CodePage(size_t index)
        : m_index(index)
    {
    }

    size_t m_index = 0;
};

} // namespace coffer
