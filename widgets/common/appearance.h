#pragma once

#include <QObject>
#include <QPalette>

namespace coffer {

/// Gives the application the desktop's light or dark palette, or the one that the user prefers.
class Appearance : public QObject
{
    Q_OBJECT

public:
    enum class Scheme { Desktop, Light, Dark };

    explicit Appearance(QObject *parent = nullptr);

    Scheme scheme() const { return m_scheme; }
    /// Also remembers it.
    void setScheme(Scheme scheme);

private:
    void askDesktop();
    void apply();

    Scheme m_scheme;
    const bool m_startedDark;
    bool m_desktopPrefersDark = false;
    bool m_isOverriding = false;
};

} // namespace coffer
