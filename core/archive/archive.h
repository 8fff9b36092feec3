#pragma once

#include "core/archive/entry.h"
#include "core/archive/finding.h"
#include "core/archive/signature.h"
#include "core/base/property.h"
#include "core/codecs/codepage.h"
#include "core/io/inputfile.h"

#include <memory>
#include <span>
#include <vector>

namespace coffer {

class ArchiveEditor;

struct OpenOptions {
    CodePage codePage{};
    QStringList nameLists{}; ///< Text files of paths, for archives that store only the hashes of their names.
};

/// An open archive. It never changes, so any number of threads may read it at once.
class Archive : public std::enable_shared_from_this<Archive>
{
public:
    Q_DISABLE_COPY_MOVE(Archive)
    virtual ~Archive() = default;

    const InputFile &file() const { return m_file; }

    /// In the order of the archive's own directory.
    std::span<const Entry> entries() const { return *m_listed; }
    const Entry &entry(EntryIndex index) const { return m_listed->at(index); }
    /// Ignores case and the kind of slash. Takes time in proportion to the number of entries.
    std::optional<EntryIndex> find(const QString &path) const;
    quint64 unpackedSize() const;

    /// Hands a range of an entry's content to `sink`, in bounded memory; the range may reach past the end.
    /// Errors name the archive and the entry, unless they come from `sink`.
    Result<void> read(EntryIndex index, ByteRange range, const ByteSink &sink, JobContext &context) const;

    /// Stable, for scripts: "tes4".
    virtual QString formatId() const = 0;
    /// For people: "Oblivion BSA".
    virtual QString formatName() const = 0;

    /// The rows of a details table: what all formats have, then what this one adds.
    Properties details() const;
    Properties entryDetails(EntryIndex index) const;
    virtual Properties formatDetails() const { return {}; }
    virtual Properties formatEntryDetails(EntryIndex) const { return {}; }

    /// What opening found to be damaged or odd, though the directory could be read.
    const Findings &findings() const { return m_findings; }
    /// Where hashes or order are not what the game's look-up needs. Reads no content.
    virtual Findings checkLookup() const { return {}; }
    /// Where the directory does not match the checksums that the archive keeps of it.
    virtual Findings checkDirectory(JobContext &) const { return {}; }
    /// As read() of a whole entry, but also fails if it does not match a checksum that the archive keeps of it.
    virtual Result<void> readAndCheck(EntryIndex index, const ByteSink &sink, JobContext &context) const;
    /// Fails only if the archive or a key cannot be read.
    virtual Result<SignatureVerdict> checkSignature(const SignatureOptions &, JobContext &) const
    {
        return SignatureVerdict();
    }

    /// Null for a format that Coffer does not write. The editor keeps the archive open.
    virtual std::shared_ptr<const ArchiveEditor> makeEditor() const { return nullptr; }

    /// Refuses more entries than the limit. Call it before allocating for them.
    static Result<void> checkEntryCount(quint64 count);

protected:
    explicit Archive(InputFile file);

    /// Takes paths as they were decoded; normalizes them, checks their limits and numbers those that repeat.
    Result<void> setEntries(std::vector<Entry> entries);
    /// The same for paths that are already normalized, within the limits and unique.
    void adoptEntries(std::vector<Entry> entries) { m_entries = std::move(entries); }
    /// Lists the entries of `other`, which must outlive this, without a copy.
    void shareEntries(const Archive &other) { m_listed = other.m_listed; }
    /// Completes the made-up names. `extensionOf` may read the entry.
    void addExtensionsToUnnamed(const std::function<QString(const Archive &, EntryIndex)> &extensionOf);
    void addFinding(const Finding &finding);

    /// The faults that checkLookup() reports.
    Finding wrongHash(EntryIndex index) const;
    Finding outOfOrder(EntryIndex index) const;

    Result<void> checkStoredWithinFile(EntryIndex index) const;
    /// Adds one finding for all the entries that fail checkStoredWithinFile().
    void reportEntriesPastTheEnd();

    /// `range` lies within the entry. The default suits content that is stored as it is.
    virtual Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                                     JobContext &context) const;

private:
    InputFile m_file;
    std::vector<Entry> m_entries;
    const std::vector<Entry> *m_listed = &m_entries;
    Findings m_findings;
};

using ArchivePtr = std::shared_ptr<const Archive>;

} // namespace coffer
