#include "core/jobs/export/exportsurvey.h"

#include "core/base/parallel.h"

namespace coffer {

namespace {

/// The formats that conversions lead to.
constexpr std::array commonFormats{ContentFormat::Png, ContentFormat::Wav, ContentFormat::Xwm, ContentFormat::Midi};

struct Destiny {
    QString extension{};
    bool hasCompanions = false;
};

Destiny destinyOf(ExtractItem &item, JobContext &context)
{
    const Result<ContentFormat> format = item.format ? *item.format : detectFormat(item.source, context);
    if (!format)
        return {};
    item.format = *format;
    if (const std::optional<Conversion> conversion = findConversion(item.source, *format, context))
        return {conversion->extension, conversion->companions != nullptr};
    return {std::ranges::count(commonFormats, *format) > 0 ? usualExtension(*format) : QString()};
}

} // namespace

Result<std::vector<ExportGroup>> surveyExport(std::vector<ExtractItem> items, JobContext &context)
{
    std::vector<Destiny> destinies(items.size());
    context.startProgress(items.size());
    COFFER_TRY(parallelFor(items.size(), context, [&](size_t index) -> Result<void> {
        destinies[index] = destinyOf(items[index], context);
        context.advance(1);
        return {};
    }));

    std::vector<ExportGroup> groups;
    for (size_t index = 0; index < items.size(); ++index) {
        const Destiny &destiny = destinies[index];
        auto group = std::ranges::find(groups, destiny.extension, &ExportGroup::extension);
        if (group == groups.end())
            group = groups.insert(group, {destiny.extension});
        group->items.push_back(std::move(items[index]));
        group->hasCompanions |= destiny.hasCompanions;
    }
    std::ranges::sort(groups, {},
                      [](const ExportGroup &group) { return std::pair(group.extension.isEmpty(), group.extension); });
    return groups;
}

} // namespace coffer
