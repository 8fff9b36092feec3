#pragma once

#include "core/content/sheet/sheet.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

namespace coffer {

class FactsBar;
class SheetView;

/// Daggerfall's blocks, enemies, animation scripts and saved maps.
class SheetPreview : public Preview
{
    Q_OBJECT

public:
    explicit SheetPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void loadOverview(const ArchivePtr &archive) override;
    void stopWork() override;
    void clear() override;

private:
    void showSheet(Result<Sheet> sheet, bool isEntry);

    SheetView *m_view;
    FactsBar *m_facts;
    BackgroundTask m_reading;
};

} // namespace coffer
