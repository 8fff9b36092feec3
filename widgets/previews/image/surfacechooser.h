#pragma once

#include "core/content/image/imagefile.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace coffer {

/// Picks a texture's mip level, cube face, array layer or volume slice. It shows only the choices there are.
class SurfaceChooser : public QWidget
{
    Q_OBJECT

public:
    explicit SurfaceChooser(QWidget *parent = nullptr);

    /// Goes back to the first picture, without a signal.
    void setInfo(const ImageInfo &info);
    SurfaceIndex index() const;

Q_SIGNALS:
    void indexChanged();

private:
    void limitSlices();

    ImageInfo m_info;
    QComboBox *m_level;
    QComboBox *m_face;
    QSpinBox *m_layer;
    QSpinBox *m_slice;
};

} // namespace coffer
