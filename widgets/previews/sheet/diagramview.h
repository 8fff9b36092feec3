#pragma once

#include "core/content/sheet/sheet.h"

#include <QWidget>

namespace coffer {

/// A Diagram under its title, with its legend beside it. A tooltip names the colour under the pointer.
class DiagramView : public QWidget
{
    Q_OBJECT

public:
    explicit DiagramView(Diagram diagram, QWidget *parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    int lineHeight() const;
    int legendWidth() const;
    QRect pictureRect() const;
    QString meaningAt(QPoint position) const;

    Diagram m_diagram;
};

} // namespace coffer
