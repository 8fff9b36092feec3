#include "widgets/browser/thumbnails/thumbnailpage.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/models/archivemodel.h"
#include "widgets/browser/thumbnails/thumbnailview.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QLabel>
#include <QSettings>
#include <QSlider>
#include <QToolButton>

namespace coffer {

namespace {

constexpr QLatin1StringView thumbnailSizeKey("browser/thumbnailSize");
constexpr std::array thumbnailSides{64, 96, 128, 192, 256};
constexpr int usualSizeStep = 2;

} // namespace

ThumbnailPage::ThumbnailPage(ArchiveModel *model, QWidget *parent)
    : QWidget(parent)
    , m_model(model)
    , m_view(new ThumbnailView(model))
    , m_up(addViewAction(this, u"go-up"_s, tr("Up One Folder (Backspace)")))
    , m_place(makePlainLabel())
    , m_size(new QSlider(Qt::Horizontal))
{
    m_size->setAccessibleName(tr("Size of the thumbnails"));
    m_size->setToolTip(m_size->accessibleName());
    m_size->setRange(0, std::ssize(thumbnailSides) - 1);
    m_size->setPageStep(1);
    m_size->setValue(QSettings().value(thumbnailSizeKey, usualSizeStep).toInt());
    m_size->setFixedWidth(96);
    m_size->setFocusPolicy(Qt::TabFocus);
    m_place->setWordWrap(false);
    stackWidgets(this, {makeBar({makeButton(m_up), m_place, m_size}, m_place), m_view}, m_view);
    setFocusProxy(m_view);
    m_view->setPictureSide(thumbnailSides.at(m_size->value()));

    connect(m_up, &QAction::triggered, m_view, &ThumbnailView::goUp);
    connect(m_view, &ThumbnailView::folderChanged, this, &ThumbnailPage::showPlace);
    connect(m_view, &ThumbnailView::zoomRequested, this,
            [this](int steps) { m_size->setValue(m_size->value() + steps); });
    connect(m_size, &QSlider::valueChanged, this, [this](int step) {
        QSettings().setValue(thumbnailSizeKey, step);
        m_view->setPictureSide(thumbnailSides.at(step));
    });
}

void ThumbnailPage::showPlace()
{
    const QString folder = m_view->folder();
    m_up->setEnabled(!folder.isEmpty());
    if (m_model->isFlat())
        m_place->setText(tr("Matches in all folders"));
    else
        m_place->setText(folder.isEmpty() ? tr("Top of the archive") : printable(folder));
}

} // namespace coffer
