#pragma once

#include <QTreeView>

namespace coffer {

/// A view of a PathTreeModel, with an icon for each kind of file.
class PathTreeView : public QTreeView
{
    Q_OBJECT

public:
    explicit PathTreeView(QWidget *parent = nullptr);

    /// Shown while there are no rows.
    void setPlaceholderText(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString m_placeholderText;
};

} // namespace coffer
