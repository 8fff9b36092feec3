#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace coffer {

class Preview;

/// The foot of a preview: a line of facts, and a button that makes the preview ask for an export.
class FactsBar : public QWidget
{
    Q_OBJECT

public:
    FactsBar(const QString &exportCaption, Preview *preview);

    void setFacts(const QStringList &facts);
    void setExportable(bool isExportable);

private:
    QLabel *m_facts;
    QToolButton *m_exportButton;
};

} // namespace coffer
