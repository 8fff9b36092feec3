#include "core/codecs/codepage.h"

#include "core/base/tr.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <QStringEncoder>

#include <array>

namespace coffer {

namespace {

struct CodePageFacts {
    const char *id;
    const char *encoding;
    const char *script;
};

constexpr std::array codePages{
    CodePageFacts{"auto", "Windows-1252", ""},
    CodePageFacts{"utf-8", "UTF-8", QT_TRANSLATE_NOOP("Coffer", "Unicode")},
    CodePageFacts{"1252", "Windows-1252", QT_TRANSLATE_NOOP("Coffer", "Western European")},
    CodePageFacts{"1250", "Windows-1250", QT_TRANSLATE_NOOP("Coffer", "Central European")},
    CodePageFacts{"1251", "Windows-1251", QT_TRANSLATE_NOOP("Coffer", "Cyrillic")},
    CodePageFacts{"1253", "Windows-1253", QT_TRANSLATE_NOOP("Coffer", "Greek")},
    CodePageFacts{"1254", "Windows-1254", QT_TRANSLATE_NOOP("Coffer", "Turkish")},
    CodePageFacts{"1255", "Windows-1255", QT_TRANSLATE_NOOP("Coffer", "Hebrew")},
    CodePageFacts{"1256", "Windows-1256", QT_TRANSLATE_NOOP("Coffer", "Arabic")},
    CodePageFacts{"1257", "Windows-1257", QT_TRANSLATE_NOOP("Coffer", "Baltic")},
    CodePageFacts{"874", "Windows-874", QT_TRANSLATE_NOOP("Coffer", "Thai")},
    CodePageFacts{"932", "Shift_JIS", QT_TRANSLATE_NOOP("Coffer", "Japanese")},
    CodePageFacts{"936", "GBK", QT_TRANSLATE_NOOP("Coffer", "Simplified Chinese")},
    CodePageFacts{"949", "Windows-949", QT_TRANSLATE_NOOP("Coffer", "Korean")},
    CodePageFacts{"950", "Big5", QT_TRANSLATE_NOOP("Coffer", "Traditional Chinese")},
    CodePageFacts{"437", "IBM437", QT_TRANSLATE_NOOP("Coffer", "DOS, United States")},
    CodePageFacts{"850", "IBM850", QT_TRANSLATE_NOOP("Coffer", "DOS, Western European")},
    CodePageFacts{"866", "IBM866", QT_TRANSLATE_NOOP("Coffer", "DOS, Cyrillic")},
};

QString comparableName(const QString &name)
{
    static const QRegularExpression decoration(uR"(^(cp|windows|ibm)|[-_\s])"_s);
    return name.trimmed().toLower().remove(decoration);
}

bool isAscii(QByteArrayView bytes)
{
    return std::ranges::all_of(bytes, [](char byte) { return static_cast<quint8>(byte) < 0x80; });
}

} // namespace

CodePage CodePage::utf8()
{
    return CodePage(1);
}

Result<CodePage> CodePage::fromName(const QString &name)
{
    const QString wanted = comparableName(name);
    QStringList ids;
    for (const CodePage page : all()) {
        const QString encoding = QString::fromLatin1(codePages.at(page.m_index).encoding);
        if (wanted == comparableName(page.id()) || (!page.isAutomatic() && wanted == comparableName(encoding)))
            return page;
        ids << page.id();
    }
    return Error{ErrorCode::InvalidOption,
                 Tr::tr("unknown code page \"%1\"; use one of: %2").arg(name, ids.join(u' '))};
}

QList<CodePage> CodePage::all()
{
    // Qt knows the legacy code pages only when it is built with ICU.
    static const QList<CodePage> available = [] {
        QList<CodePage> pages{CodePage()};
        for (size_t index = 1; index < codePages.size(); ++index) {
            if (QStringDecoder(codePages.at(index).encoding).isValid())
                pages << CodePage(index);
        }
        return pages;
    }();
    return available;
}

QString CodePage::id() const
{
    return QString::fromLatin1(codePages.at(m_index).id);
}

QString CodePage::displayName() const
{
    const CodePageFacts &facts = codePages.at(m_index);
    if (isAutomatic())
        return Tr::tr("Automatic");
    return u"%1 (%2)"_s.arg(QLatin1StringView(facts.encoding), Tr::tr(facts.script));
}

QString CodePage::decode(QByteArrayView bytes) const
{
    if (isAscii(bytes))
        return QString::fromLatin1(bytes);
    if (*this == utf8() || (isAutomatic() && bytes.isValidUtf8()))
        return QString::fromUtf8(bytes);
    QStringDecoder decoder(codePages.at(m_index).encoding, QStringConverter::Flag::Stateless);
    return decoder.isValid() ? QString(decoder.decode(bytes)) : QString::fromLatin1(bytes);
}

Result<QByteArray> CodePage::encode(const QString &text) const
{
    QByteArray asUtf8 = text.toUtf8();
    if (*this == utf8() || isAscii(asUtf8))
        return asUtf8;

    const char *const encoding = codePages.at(m_index).encoding;
    QStringEncoder encoder(encoding, QStringConverter::Flag::Stateless);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    if (!encoder.isValid())
        return Error{ErrorCode::Unsupported, Tr::tr("this build of Qt lacks %1").arg(QLatin1StringView(encoding))};

    // Converters swap some characters for look-alikes without a word; only the way back shows it.
    QByteArray bytes = encoder.encode(text);
    const QString restored = decoder.decode(bytes);
    if (restored == text)
        return bytes;
    const qsizetype position = std::ranges::mismatch(text, restored).in1 - text.begin();
    const bool isPair = position < text.size() && text[position].isHighSurrogate();
    return Error{ErrorCode::InvalidName,
                 Tr::tr("the code page %1 has no \"%2\"; rename the file or choose another code page")
                     .arg(QLatin1StringView(encoding), text.mid(position, isPair ? 2 : 1))};
}

} // namespace coffer
