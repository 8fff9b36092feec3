#pragma once

#include "core/content/daggerfall/regiontables.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

class QLabel;
class QLineEdit;

namespace coffer {

class FactsBar;
class NoticeLine;
class RecordTable;
class WorldMap;

/// The locations of a region, or of the whole world, on the map and in a table; and the blocks of the current one.
class LocationsPreview : public Preview
{
    Q_OBJECT

public:
    explicit LocationsPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void loadOverview(const ArchivePtr &archive) override;
    void stopWork() override;
    void clear() override;
    bool startFind() override;

private:
    struct Loaded {
        QString title{};
        bool isWorld = false;
        std::shared_ptr<const daggerfall::Locations> locations{};
        daggerfall::BlockCatalogue catalogue{};
        Table table{};
    };

    static Result<Loaded> prepare(Result<daggerfall::Locations> locations, const Source &anyRecord, bool isWorld);
    void finishLoading(Result<Loaded> content);
    void showContent(Loaded content);
    void applyFilter();
    void select(int location);
    void showCurrent(std::optional<int> location);

    QLabel *m_title;
    NoticeLine *m_notice;
    WorldMap *m_map;
    QLineEdit *m_filter;
    RecordTable *m_table;
    QWidget *m_blocksPart;
    QLabel *m_blocksTitle;
    RecordTable *m_blocks;
    FactsBar *m_facts;
    Loaded m_content;
    std::optional<int> m_current;
    BackgroundTask m_reading;
};

} // namespace coffer
