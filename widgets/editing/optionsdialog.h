#pragma once

#include "core/editing/document.h"

#include <QDialog>

namespace coffer {

class NoticeLine;

/// Offers what the format lets be set for some entries. Only what the user changes is applied.
class OptionsDialog : public QDialog
{
    Q_OBJECT

public:
    /// The options of these files together. Where they disagree, the value is null.
    static QList<EntryOption> commonOptions(const Snapshot &snapshot, const QStringList &files);

    OptionsDialog(Document &document, QStringList files, const QList<EntryOption> &options, QWidget *parent);

    void accept() override;

private:
    QWidget *makeChoiceEditor(const EntryOption &option);
    QWidget *makeNumberEditor(const EntryOption &option);
    void setValue(const EntryOption &option, const QVariant &value);

    Document &m_document;
    QStringList m_files;
    QVariantMap m_values;
    NoticeLine *m_refusal;
};

} // namespace coffer
