#pragma once

#include "core/games/packextra.h"

#include <QWidget>

namespace coffer {

/// An editor, with its help, for each of the choices that only some games' archives offer.
class ExtrasForm : public QWidget
{
    Q_OBJECT

public:
    ExtrasForm(const QList<PackExtra> &extras, QVariantMap values, QWidget *parent = nullptr);

Q_SIGNALS:
    /// With the values that differ from the defaults.
    void changed(const QVariantMap &values);

private:
    QWidget *makeEditor(const PackExtra &extra);
    void setValue(const PackExtra &extra, const QVariant &value);

    QVariantMap m_values;
};

} // namespace coffer
