#include "widgets/transfer/extractdialog.h"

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

ExtractDialog::ExtractDialog(std::span<const ExtractItem> items, const ExtractOptions &suggestion, QWidget *parent)
    : QDialog(parent)
    , m_folder(new PathEdit(PathEdit::Kind::Folder))
    , m_keepFolders(new QCheckBox(tr("&Keep the archive's folders")))
    , m_convert(new QCheckBox(tr("Con&vert to common formats: PNG, WAV, MIDI, OBJ and CSV")))
{
    setWindowTitle(tr("Extract"));
    quint64 size = 0;
    for (const ExtractItem &item : items)
        size += item.source.size();
    QLabel *label = makePlainLabel(tr("Extract %1 (%2) &to:").arg(fileCountText(items.size()), sizeText(size)));
    label->setBuddy(m_folder);
    m_folder->setPath(suggestion.folder);
    m_keepFolders->setChecked(!suggestion.flat);
    m_convert->setChecked(suggestion.convert != Convert::Nothing);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *extractButton = buttons->addButton(tr("&Extract"), QDialogButtonBox::AcceptRole);
    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_folder, &PathEdit::pathChanged, this,
            [this, extractButton] { extractButton->setEnabled(!m_folder->path().isEmpty()); });

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(label);
    layout->addWidget(m_folder);
    layout->addWidget(m_keepFolders);
    layout->addWidget(m_convert);
    layout->addStretch();
    layout->addWidget(buttons);
    extractButton->setDefault(true);
    setMinimumWidth(540);
}

ExtractOptions ExtractDialog::options() const
{
    return {m_folder->path(), !m_keepFolders->isChecked(),
            m_convert->isChecked() ? Convert::Everything : Convert::Nothing};
}

} // namespace coffer
