#pragma once

#include <QIcon>
#include <QWidget>

class QLabel;

namespace coffer {

/// An icon and a sentence in plain text. Hidden until there is something to say.
class NoticeLine : public QWidget
{
    Q_OBJECT

public:
    enum class Tone { Information, Warning };

    explicit NoticeLine(QWidget *parent = nullptr);

    void showInformation(const QString &text);
    void showWarning(const QString &text);
    /// Tells the first few causes as sentences; hides if there are none.
    void showCauses(const QStringList &causes, Tone tone = Tone::Warning);

    QString text() const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void showNotice(const QString &iconName, const QColor &tint, const QString &text);

    QLabel *m_label;
    QIcon m_icon;
    QColor m_tint;
};

} // namespace coffer
