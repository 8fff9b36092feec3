#include "widgets/transfer/exportdialog.h"

#include "core/base/wording.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace coffer {

ExportDialog::ExportDialog(std::vector<ExportGroup> groups, const QString &suggestedFolder, QWidget *parent)
    : QDialog(parent)
    , m_groups(std::move(groups))
    , m_folder(new PathEdit(PathEdit::Kind::Folder))
    , m_keepFolders(new QCheckBox(tr("&Keep the archive's folders")))
{
    setWindowTitle(tr("Export As"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *exportButton = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto updateButton = [this, exportButton] {
        exportButton->setEnabled(!m_folder->path().isEmpty() && std::ranges::any_of(m_choices, &QCheckBox::isChecked));
    };
    connect(m_folder, &PathEdit::pathChanged, this, updateButton);

    auto *layout = new QVBoxLayout(this);
    for (const ExportGroup &group : m_groups) {
        m_choices << new QCheckBox(captionOf(group));
        m_choices.last()->setChecked(!group.extension.isEmpty());
        connect(m_choices.last(), &QCheckBox::toggled, this, updateButton);
        layout->addWidget(m_choices.last());
    }
    QLabel *label = makePlainLabel(tr("Export &to:"));
    label->setBuddy(m_folder);
    layout->addSpacing(8);
    layout->addWidget(label);
    layout->addWidget(m_folder);
    layout->addWidget(m_keepFolders);
    layout->addStretch();
    layout->addWidget(buttons);

    m_folder->setPath(suggestedFolder);
    m_keepFolders->setChecked(true);
    exportButton->setDefault(true);
    updateButton();
    setMinimumWidth(540);
}

QString ExportDialog::captionOf(const ExportGroup &group)
{
    const auto count = static_cast<int>(group.items.size());
    if (group.extension.isEmpty())
        return tr("%Ln file(s) with no common format, unchanged", nullptr, count);
    if (group.extension == u"png")
        return tr("%Ln picture(s) as PNG", nullptr, count);
    if (group.extension == u"wav" && group.hasCompanions)
        return tr("%Ln sound(s) as WAV, with any lip-sync data as LIP", nullptr, count);
    if (group.extension == u"wav")
        return tr("%Ln sound(s) as WAV", nullptr, count);
    if (group.extension == u"xwm")
        return tr("%Ln voice(s) as XWM, with any lip-sync data as LIP", nullptr, count);
    if (group.extension == u"mid")
        return tr("%Ln song(s) as MIDI", nullptr, count);
    if (group.extension == u"obj")
        return tr("%Ln model(s) as OBJ, with materials", nullptr, count);
    return tr("%1 as %2").arg(fileCountText(group.items.size()), group.extension.toUpper());
}

ExtractOptions ExportDialog::options() const
{
    return {m_folder->path(), !m_keepFolders->isChecked(), Convert::Everything};
}

std::vector<ExtractItem> ExportDialog::takeItems()
{
    std::vector<ExtractItem> items;
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        if (m_choices[index]->isChecked())
            std::ranges::move(m_groups[index].items, std::back_inserter(items));
    }
    return items;
}

} // namespace coffer
