#include "widgets/editing/namedialog.h"

#include "core/base/wording.h"
#include "widgets/common/buttonorder.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/noticeline.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace coffer {

NameDialog::NameDialog(Request request, QWidget *parent)
    : QDialog(parent)
    , m_request(std::move(request))
    , m_name(new QLineEdit(m_request.name))
    , m_refusal(new NoticeLine(this))
{
    setWindowTitle(m_request.title);
    m_name->setAccessibleName(tr("Name"));
    // As in a file manager, typing keeps the extension.
    const qsizetype dot = m_request.name.lastIndexOf(u'.');
    m_name->setSelection(0, dot > 0 ? dot : m_request.name.size());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_acceptButton = buttons->addButton(m_request.title, QDialogButtonBox::AcceptRole);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(makePlainLabel(printable(m_request.prompt)));
    layout->addWidget(m_name);
    layout->addWidget(m_refusal);
    layout->addStretch();
    layout->addWidget(buttons);
    m_acceptButton->setDefault(true);
    // With room for a refusal, so that the buttons do not jump while the user types.
    resize(480, sizeHint().height() + 4 * fontMetrics().height());

    restoreTabOrder(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &NameDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_name, &QLineEdit::textChanged, this, &NameDialog::check);
    check();
}

void NameDialog::check()
{
    // Enter need not wait for the verdict, since applying checks again.
    m_acceptButton->setEnabled(!m_name->text().isEmpty());
    if (m_name->text().isEmpty()) {
        m_checking.abandon();
        m_refusal->hide();
        return;
    }
    m_checking.start([judge = m_request.check, name = m_name->text()](JobContext &) { return judge(name); },
                     [this](const Result<void> &verdict) { showVerdict(verdict); });
}

void NameDialog::showVerdict(const Result<void> &verdict)
{
    m_acceptButton->setEnabled(bool(verdict));
    if (verdict)
        m_refusal->hide();
    else
        m_refusal->showWarning(asSentence(verdict.error().cause));
}

void NameDialog::accept()
{
    m_checking.abandon();
    const Result<void> applied = m_request.apply(m_name->text());
    showVerdict(applied);
    if (applied)
        QDialog::accept();
}

} // namespace coffer
