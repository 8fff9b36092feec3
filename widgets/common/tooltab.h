#pragma once

#include "core/jobs/extract.h"

#include <QWidget>

namespace coffer {

/// A tab that shows no single archive: a game's data folder, a search or a comparison. The window lends it the
/// filter, the status bar and the ways for files to leave.
class ToolTab : public QWidget
{
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Plain text.
    virtual QString title() const = 0;
    /// For namedIcon().
    virtual QString iconName() const = 0;
    virtual QString statusText() const = 0;

    virtual QString filterText() const = 0;
    virtual void setFilterText(const QString &text) = 0;

    /// The list of files. It gets the window's Copy and Select All keys and its context menu.
    virtual QWidget *fileView() const = 0;
    /// Asked at every change, so it must be quick.
    virtual bool hasSelection() const = 0;
    /// Under their whole paths.
    virtual std::vector<ExtractItem> selectedItems() const = 0;

    /// Reads everything again.
    virtual void reload() = 0;

Q_SIGNALS:
    /// The title, the status or the selection has changed.
    void stateChanged();
    /// The user has begun to drag these, named as they should arrive.
    void dragRequested(const std::vector<coffer::ExtractItem> &items);
    /// The user wants to see this entry in its archive's tab, at `match` if that is not empty.
    void revealRequested(const coffer::ArchivePtr &archive, coffer::EntryIndex index, coffer::ByteRange match);
};

} // namespace coffer
