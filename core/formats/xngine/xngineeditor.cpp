#include "core/formats/xngine/xngineeditor.h"

#include "core/base/tr.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/io/bytewriter.h"

namespace coffer::xngine {

namespace {

constexpr qsizetype sizeFieldSize = 4;

bool holdsRawSound(const Archive &archive)
{
    const auto first = std::ranges::find_if(archive.entries(), &Entry::size);
    return first == archive.entries().end() || first->hint == ContentHint::RawSound;
}

QString gameIdOf(Title title)
{
    if (title == Title::Arena)
        return u"arena"_s;
    return title == Title::Battlespire ? u"battlespire"_s : u"daggerfall"_s;
}

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, Title title, Directory directory, QByteArray records)
        : ArchiveEditor(std::move(edited))
        , m_title(title)
        , m_directory(directory)
        , m_records(std::move(records))
        , m_holdsRawSound(directory == Directory::Numbered && title == Title::Daggerfall && holdsRawSound(archive()))
    {
    }

    EditTraits traits() const override
    {
        return {.gameId = gameIdOf(m_title), .hasFolders = false, .keepsOrder = true, .holdsRawSound = m_holdsRawSound};
    }

    Result<QString> spell(const QString &path) const override
    {
        const Result<QByteArray> label = labelOf(m_directory, path);
        if (!label)
            return label.error().inEntry(path);
        if (m_directory != Directory::Numbered)
            return path.toUpper();
        // The "~2" of a repeated id stays, and the extension goes.
        const QString stem = path.section(u'.', 0, 0);
        return QString::number(idOf(*label)) + (stem.contains(u'~') ? stem.sliced(stem.indexOf(u'~')) : QString());
    }

    Findings check(const Revision &revision) const override
    {
        Findings findings = checkRecordCount(m_directory, revision.size());
        for (const RevisedEntry &entry : revision) {
            if (const auto fits = checkRecordSize(keepsData(entry) ? 0 : contentOf(entry).size()); !fits)
                findings.push_back(Finding::fault(fits.error().inEntry(entry.path)));
        }
        return findings;
    }

    Compression compressionOf(const RevisedEntry &entry) const override
    {
        if (keepsData(entry))
            return ArchiveEditor::compressionOf(entry);
        const bool wasCompressed = entry.origin && archive().entry(*entry.origin).compression == Compression::Lzss;
        return chosenCompression(entry).value_or(wasCompressed ? Compression::Lzss : Compression::None);
    }

    QList<EntryOption> options(const RevisedEntry &entry) const override
    {
        if (m_title == Title::Battlespire && m_directory == Directory::Named)
            return {compressionOption(entry, {Compression::Lzss, Compression::None})};
        const Result<QByteArray> label = storedLabel(entry);
        if (m_directory != Directory::Numbered || !label)
            return {};
        return {{.key = u"id"_s,
                 .kind = EntryOption::Kind::Number,
                 .label = Tr::tr("Id"),
                 .value = qint64(idOf(*label)),
                 .maximum = std::numeric_limits<quint32>::max(),
                 .isPerEntry = true}};
    }

    void setOption(RevisedEntry &entry, const QString &key, const QVariant &value) const override
    {
        if (key == compressionKey) {
            ArchiveEditor::setOption(entry, key, value);
            return;
        }
        // The id is the name.
        entry.path = value.toString();
        entry.isRenamed = entry.origin && entry.path != archive().entry(*entry.origin).path;
    }

    Result<void> write(const Revision &revision, FreeSpace, OutputFile &file, JobContext &context) const override
    {
        COFFER_TRY(file.append(asBytes(writeHeader(m_directory, revision.size()))));
        // Records that still follow each other are copied in one go.
        ByteRange run{0, 0};
        const auto endRun = [&] { return file.appendFrom(archive().file(), std::exchange(run, {0, 0}), context); };

        ByteWriter directory;
        for (const RevisedEntry &entry : revision) {
            COFFER_LET(label, storedLabel(entry));
            if (!keepsData(entry)) {
                COFFER_TRY(endRun());
                COFFER_LET(added, appendRecord(contentOf(entry), compressionOf(entry), file, context));
                directory.bytes(describeRecord(m_directory, label, added));
                continue;
            }
            const ByteRange stored = storedRangeOf(entry);
            if (stored.offset != run.end()) {
                COFFER_TRY(endRun());
                run.offset = stored.offset;
            }
            run.size += stored.size;
            directory.bytes(label).u32(stored.size);
        }
        COFFER_TRY(endRun());
        return file.append(directory.view());
    }

private:
    static quint32 idOf(const QByteArray &label) { return qFromLittleEndian<quint32>(label.constData()); }

    Result<QByteArray> storedLabel(const RevisedEntry &entry) const
    {
        if (!entry.origin)
            return labelOf(m_directory, entry.path);
        const auto size = static_cast<qsizetype>(recordSize(m_directory));
        const QByteArray old = m_records.sliced(*entry.origin * size, size - sizeFieldSize);
        COFFER_LET(label, entry.isRenamed ? labelOf(m_directory, entry.path) : old);
        if (m_directory == Directory::Numbered)
            return label;
        // The mark after a name belongs to the data: it says whether that is compressed.
        return label.first(nameFieldSize) + old.sliced(nameFieldSize);
    }

    Title m_title;
    Directory m_directory;
    QByteArray m_records;
    bool m_holdsRawSound;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, Title title, Directory directory,
                                                QByteArray records)
{
    return std::make_shared<Editor>(std::move(archive), title, directory, std::move(records));
}

} // namespace coffer::xngine
