#include "tests/support/testing.h"
#include "tests/widgets/access/audit.h"

#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace coffer {

using namespace testing;

class FocusTrap : public QLineEdit
{
protected:
    bool focusNextPrevChild(bool) override { return true; }
};

/// The checks find what they are meant to find.
class AuditTest : public QObject
{
    Q_OBJECT

    static void showWith(QWidget &window, const QList<QWidget *> &parts)
    {
        auto *layout = new QVBoxLayout(&window);
        for (QWidget *part : parts)
            layout->addWidget(part);
        window.show();
    }

private Q_SLOTS:
    void aFieldNeedsANameOrALabel()
    {
        QWidget window;
        auto *label = new QLabel(u"Name:"_s);
        auto *field = new QLineEdit;
        showWith(window, {label, field});
        QCOMPARE(unnamedControls(window).size(), 1);
        label->setBuddy(field);
        QCOMPARE(unnamedControls(window), QStringList());
    }

    void tabMustReachEveryControl()
    {
        QWidget window;
        auto *button = new QPushButton(u"Go"_s);
        auto *trap = new FocusTrap;
        showWith(window, {button, trap, new QPlainTextEdit});
        trap->setFocus();
        QCOMPARE(unreachableControls(window).size(), 2);
        delete trap;
        QCOMPARE(unreachableControls(window), QStringList());
        button->setFocusPolicy(Qt::NoFocus);
        QCOMPARE(unreachableControls(window).size(), 1);
    }

    void mnemonicsMustDiffer()
    {
        QWidget window;
        showWith(window, {new QPushButton(u"&Save"_s), new QPushButton(u"Clo&se"_s), new QPushButton(u"&Open"_s)});
        QCOMPARE(repeatedMnemonics(window).size(), 1);
    }

    void textNeedsRoom()
    {
        QWidget window;
        auto *button = new QPushButton(u"Ladereihenfolge zurücksetzen"_s);
        showWith(window, {button});
        QCOMPARE(clippedParts(window), QStringList());
        button->setFixedWidth(40);
        QCOMPARE(clippedParts(window).size(), 1);
        window.resize(smallestWindow + QSize(0, 1));
        QCOMPARE(clippedParts(window).size(), 2);
    }
};

COFFER_TEST(AuditTest)

} // namespace coffer

#include "audit_test.moc"
