#include "widgets/previews/image/surfacechooser.h"

#include "core/base/tr.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSpinBox>

namespace coffer {

namespace {

QString faceName(CubeFace face)
{
    constexpr std::array names{u"+X", u"−X", u"+Y", u"−Y", u"+Z", u"−Z"};
    return SurfaceChooser::tr("Face %1").arg(QStringView(names.at(static_cast<size_t>(face))));
}

} // namespace

SurfaceChooser::SurfaceChooser(QWidget *parent)
    : QWidget(parent)
    , m_level(new QComboBox(this))
    , m_face(new QComboBox(this))
    , m_layer(new QSpinBox(this))
    , m_slice(new QSpinBox(this))
{
    m_level->setAccessibleName(tr("Mip level"));
    m_face->setAccessibleName(tr("Cube face"));
    m_layer->setAccessibleName(tr("Array layer"));
    m_layer->setPrefix(tr("Layer "));
    m_slice->setAccessibleName(tr("Volume slice"));
    m_slice->setPrefix(tr("Slice "));

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    connect(m_level, &QComboBox::currentIndexChanged, this, &SurfaceChooser::limitSlices);
    for (QComboBox *box : {m_level, m_face}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::currentIndexChanged, this, &SurfaceChooser::indexChanged);
        layout->addWidget(box);
    }
    for (QSpinBox *box : {m_layer, m_slice}) {
        connect(box, &QSpinBox::valueChanged, this, &SurfaceChooser::indexChanged);
        layout->addWidget(box);
    }
}

void SurfaceChooser::setInfo(const ImageInfo &info)
{
    const QSignalBlocker blocker(this);
    m_info = info;
    m_level->clear();
    for (int level = 0; level < info.levelCount; ++level) {
        const QSize size = info.sizeAt(level);
        m_level->addItem(tr("Mip %1: %2 × %3").arg(level).arg(size.width()).arg(size.height()));
    }
    m_face->clear();
    for (const CubeFace face : info.faces)
        m_face->addItem(faceName(face));
    m_layer->setMaximum(info.layerCount - 1);
    m_layer->setValue(0);
    m_slice->setValue(0);

    m_level->setVisible(info.levelCount > 1);
    m_face->setVisible(!info.faces.isEmpty());
    m_layer->setVisible(info.layerCount > 1);
    m_slice->setVisible(info.depth > 1);
}

SurfaceIndex SurfaceChooser::index() const
{
    return {m_level->currentIndex(), m_layer->value(), std::max(m_face->currentIndex(), 0), m_slice->value()};
}

void SurfaceChooser::limitSlices()
{
    m_slice->setMaximum(m_info.depthAt(std::max(m_level->currentIndex(), 0)) - 1);
}

} // namespace coffer
