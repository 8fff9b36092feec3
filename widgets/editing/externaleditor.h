#pragma once

#include "core/jobs/extract.h"
#include "widgets/editing/editservices.h"

#include <QObject>

namespace coffer {

class Adder;
class ArchiveTab;
class WatchedCopy;

/// Hands a copy of an entry to another program, and offers to take back what that makes of it.
class ExternalEditor : public QObject
{
    Q_OBJECT

public:
    ExternalEditor(ArchiveTab *tab, Adder *adder, EditServices services, QObject *parent);

    /// Refuses an entry that is itself a program or a script.
    void openWithDialog(const QString &entryPath);

private:
    void open(const ExtractItem &item, const QStringList &command);
    void offerBack(WatchedCopy *copy, const QString &entryPath);
    void takeBack(const QString &file, const QString &entryPath);

    ArchiveTab *m_tab;
    Adder *m_adder;
    EditServices m_services;
};

} // namespace coffer
