#include "core/content/text/codepageguess.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

#include <uchardet.h>

namespace coffer {

namespace {

constexpr qsizetype sampleSize = 32_KiB;
constexpr qsizetype shortSampleSize = 128;

constexpr std::array<std::pair<const char *, const char *>, 18> pageByCharset{{
    {"ISO-8859-1", "1252"},
    {"ISO-8859-15", "1252"},
    {"ISO-8859-2", "1250"},
    {"ISO-8859-16", "1250"},
    {"MAC-CENTRALEUROPE", "1250"},
    {"MAC-CYRILLIC", "1251"},
    {"ISO-8859-7", "1253"},
    {"ISO-8859-9", "1254"},
    {"ISO-8859-8", "1255"},
    {"ISO-8859-13", "1257"},
    {"ISO-8859-11", "874"},
    {"TIS-620", "874"},
    {"GB2312", "936"},
    {"GB18030", "936"},
    {"EUC-KR", "949"},
    {"UHC", "949"},
    {"Windows-31J", "932"},
    {"SJIS", "932"},
}};

/// The lines with more than ASCII in them. The keys and markup of a game's file would drown its few real words.
QByteArray tellingLines(QByteArrayView text)
{
    const auto isLineEnd = [](char byte) { return byte == '\n' || byte == '\r'; };
    const auto isHigh = [](char byte) { return static_cast<quint8>(byte) >= 0x80; };
    QByteArray sample;
    while (!text.isEmpty() && sample.size() < sampleSize) {
        const QByteArrayView stretch = text.first(std::min(text.size(), sampleSize));
        const QByteArrayView line(stretch.begin(), std::ranges::find_if(stretch, isLineEnd));
        if (std::ranges::any_of(line, isHigh))
            sample.append(line).append('\n');
        text = text.sliced(std::min(line.size() + 1, text.size()));
    }
    return sample;
}

QString likeliestCharset(const QByteArray &sample)
{
    const std::unique_ptr<std::remove_pointer_t<uchardet_t>, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                                                  uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get()));
}

} // namespace

CodePage guessCodePage(QByteArrayView text)
{
    const CodePage western = codePageForCharset(u"1252"_s).value_or(CodePage());
    // uchardet passes no judgement on a handful of East Asian characters, so a short sample is said again.
    QByteArray sample = tellingLines(text);
    if (sample.size() < shortSampleSize)
        sample = sample.repeated(4);
    const CodePage guess = codePageForCharset(likeliestCharset(sample)).value_or(western);
    // It also takes short Italian for Lithuanian, into which far fewer games were translated.
    return guess.id() == u"1257" && sample.size() < 8 * shortSampleSize ? western : guess;
}

std::optional<CodePage> codePageForCharset(const QString &name)
{
    const auto *const alias = std::ranges::find_if(pageByCharset, [&name](const auto &candidate) {
        return name.compare(QLatin1StringView(candidate.first), Qt::CaseInsensitive) == 0;
    });
    const Result<CodePage> page =
        CodePage::fromName(alias == pageByCharset.end() ? name : QString::fromLatin1(alias->second));
    if (!page || page->isAutomatic() || *page == CodePage::utf8())
        return std::nullopt;
    return *page;
}

} // namespace coffer
