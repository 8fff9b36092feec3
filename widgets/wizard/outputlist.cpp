#include "widgets/wizard/outputlist.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QFileInfo>

namespace coffer {

QString describeOutputs(const packing::ModPlan &plan, const std::vector<quint64> &sizes, const QString &format)
{
    QStringList lines;
    for (const packing::Part &part : plan.parts) {
        lines << format.arg(printable(QFileInfo(part.path).fileName()), fileCountText(part.draft.size()),
                            sizeText(sizes.at(lines.size())));
    }
    for (const packing::LoadingPlugin &plugin : plan.plugins) {
        if (plugin.state == packing::LoadingPlugin::State::ToWrite)
            lines << Tr::tr("%1: an empty plugin").arg(printable(plugin.name));
    }
    if (constexpr qsizetype mostLines = 6; lines.size() > mostLines) {
        const auto rest = static_cast<int>(lines.size() - mostLines + 1);
        lines = lines.first(mostLines - 1) << Tr::tr("and %Ln more", nullptr, rest);
    }
    return lines.join(u'\n');
}

} // namespace coffer
