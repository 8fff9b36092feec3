#pragma once

#include <QWidget>

class QLabel;
class QSlider;

namespace coffer {

class ArchiveModel;
class ThumbnailView;

/// The grid, below a bar that tells the folder, leads up from it and sets the pictures' size.
class ThumbnailPage : public QWidget
{
    Q_OBJECT

public:
    explicit ThumbnailPage(ArchiveModel *model, QWidget *parent = nullptr);

    ThumbnailView *view() const { return m_view; }

private:
    void showPlace();

    ArchiveModel *m_model;
    ThumbnailView *m_view;
    QAction *m_up;
    QLabel *m_place;
    QSlider *m_size;
};

} // namespace coffer
