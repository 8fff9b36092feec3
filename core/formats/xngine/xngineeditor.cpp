#include "core/formats/xngine/xngineeditor.h"

#include "core/base/tr.h"
#include "core/formats/xngine/xnginewriter.h"
#include "core/io/bytewriter.h"

namespace coffer::xngine {

namespace {

constexpr qsizetype sizeFieldSize = 4;

/// Battlespire's sound bank looks like Daggerfall's, but its records are whole WAV files.
bool holdsRawSound(const Archive &archive)
{
    const auto first = std::ranges::find_if(archive.entries(), &Entry::size);
    if (first == archive.entries().end())
        return true;
    const Result<QByteArray> start = archive.file().read({first->offset, 4});
    return first->hint == ContentHint::RawSound && !(start && *start == "RIFF");
}

class Editor final : public ArchiveEditor
{
public:
    Editor(ArchivePtr edited, Directory directory, QByteArray records)
        : ArchiveEditor(std::move(edited))
        , m_directory(directory)
        , m_records(std::move(records))
        , m_holdsRawSound(directory == Directory::Numbered && holdsRawSound(archive()))
    {
    }

    EditTraits traits() const override
    {
        return {.gameId = u"daggerfall"_s, .hasFolders = false, .keepsOrder = true, .holdsRawSound = m_holdsRawSound};
    }

    Result<QString> spell(const QString &path) const override
    {
        const Result<QByteArray> label = labelOf(m_directory, path);
        if (!label)
            return label.error().inEntry(path);
        if (m_directory == Directory::Named)
            return path.toUpper();
        // The "~2" of a repeated id stays, and the extension goes.
        const QString stem = path.section(u'.', 0, 0);
        return QString::number(idOf(*label)) + (stem.contains(u'~') ? stem.sliced(stem.indexOf(u'~')) : QString());
    }

    Findings check(const Revision &revision) const override
    {
        Findings findings = checkRecordCount(revision.size());
        for (const RevisedEntry &entry : revision) {
            if (const auto fits = checkRecordSize(entry.content ? entry.content->source.size() : 0); !fits)
                findings.push_back(Finding::fault(fits.error().inEntry(entry.path)));
        }
        return findings;
    }

    QList<EntryOption> options(const RevisedEntry &entry) const override
    {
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

    /// The id is the only option, and it is the name.
    void setOption(RevisedEntry &entry, const QString &, const QVariant &value) const override
    {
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
            if (entry.content) {
                COFFER_TRY(endRun());
                COFFER_TRY(copyContent(entry.content->source, file, context));
                directory.bytes(label).u32(entry.content->source.size());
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
        return label.first(nameFieldSize) + (entry.content ? ByteWriter().u16(0).data() : old.sliced(nameFieldSize));
    }

    Directory m_directory;
    QByteArray m_records;
    bool m_holdsRawSound;
};

} // namespace

std::shared_ptr<const ArchiveEditor> makeEditor(ArchivePtr archive, Directory directory, QByteArray records)
{
    return std::make_shared<Editor>(std::move(archive), directory, std::move(records));
}

} // namespace coffer::xngine
