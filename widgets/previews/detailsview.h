#pragma once

#include "core/base/property.h"

#include <QTextEdit>

namespace coffer {

/// A table of labels and values. Long values wrap, and any part can be selected and copied.
class DetailsView : public QTextEdit
{
    Q_OBJECT

public:
    explicit DetailsView(QWidget *parent = nullptr);

    void setProperties(const Properties &properties);
    const Properties &properties() const { return m_properties; }

protected:
    void changeEvent(QEvent *event) override;
    QMimeData *createMimeDataFromSelection() const override;

private:
    void fillTable();
    void copyAll() const;

    Properties m_properties;
};

} // namespace coffer
