#pragma once

#include "core/content/text/textencoding.h"
#include "widgets/editing/editservices.h"

#include <QObject>
#include <QPointer>

class QAbstractItemView;

namespace coffer {

class Adder;
class ArchiveTab;
class Arranger;
class ExternalEditor;
class Saver;
class TextEditor;

/// Makes a tab editable, and lives as long as it. It holds the parts that edit, and sees that no work is lost.
class TabEditor : public QObject
{
    Q_OBJECT

public:
    using Sequel = std::function<void()>;

    TabEditor(ArchiveTab *tab, const EditServices &services);
    static TabEditor &of(const ArchiveTab &tab);

    ArchiveTab &tab() const { return *m_tab; }
    Adder &adder() const { return *m_adder; }
    Arranger &arranger() const { return *m_arranger; }
    ExternalEditor &externalEditor() const { return *m_externalEditor; }
    Saver &saver() const { return *m_saver; }

    /// Counts text that is typed but not yet applied.
    bool isModified() const;
    /// Whether closing now would lose anything, such as a save that is under way.
    bool hasUnsavedWork() const;

    /// Calls `sequel` once text that is being edited is in the document.
    void applyText(const Sequel &sequel);
    /// Calls `sequel` once nothing is unsaved, or the user has agreed to lose it. `occasion` titles the question.
    void settle(const QString &occasion, const Sequel &sequel);
    /// Asks first.
    void revert();
    void discardText();

Q_SIGNALS:
    void stateChanged();
    /// Archives were dropped on the tree, and the user wants them in tabs of their own.
    void openRequested(const QStringList &paths);

private:
    void takeDropsOn(QAbstractItemView *view);
    void receiveFiles(const QStringList &paths, const QString &folder);
    void editText(std::optional<TextEncoding> encoding);
    void leaveTextIfDeselected();

    ArchiveTab *m_tab;
    EditServices m_services;
    Adder *m_adder;
    Arranger *m_arranger;
    ExternalEditor *m_externalEditor;
    Saver *m_saver;
    QPointer<TextEditor> m_textEditor;
};

} // namespace coffer
