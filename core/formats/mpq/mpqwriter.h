#pragma once

#include "core/archive/archivewriter.h"
#include "core/codecs/storm/adpcm.h"
#include "core/formats/mpq/mpqsignature.h"
#include "core/formats/overlay/overlay.h"

namespace coffer::mpq {

enum class Encryption { None, ByName, ByNameAndPlace };

/// What the format allows. Which of it a game reads is for that game's preset to say.
struct WriteOptions {
    Version version = Version::Original;
    quint8 sectorShift = 3;
    CodePage codePage{};
    std::optional<quint64> sizeLimit{}; ///< The default is the format's own.

    std::optional<int> level{};
    bool implode = false; ///< PKWare goes by the block's flag instead of each sector's mask.
    bool sparse = false; ///< Runs of zeros are taken out before zlib or bzip2.
    std::optional<adpcm::Quality> soundQuality{}; ///< If set, 16-bit WAVE files that are compressed lose detail.
    Encryption encryption = Encryption::None;
    quint64 singleUnitLimit = 0; ///< Files up to this size are one piece. Counts as largestWholeBuffer at most.
    bool sectorChecksums = false;
    quint16 locale = 0; ///< For the files that are in no locale's folder.

    bool listfile = true;
    quint32 attributes = 0; ///< The kinds to record.
    Compression specialCompression = Compression::Zlib; ///< For the listfile and the attributes.
    QStringList deletions{}; ///< Paths that get a deletion marker.
    std::optional<Source> userData{}; ///< Goes into a shunt; in version 0, which has none, into "(user data)".
    QByteArray mapHeader{}; ///< Empty, or the 512 bytes that start a Warcraft III map.

    std::optional<RsaKey> weakKey{};
    std::optional<RsaKey> strongKey{};
    Tail tail = Tail::None;
    bool gameHeedsDeletions = true;
};

class Writer final : public ArchiveWriter, public DeletionMarking
{
public:
    explicit Writer(WriteOptions options = {})
        : m_options(std::move(options))
    {
    }

    std::shared_ptr<const ArchiveWriter> markingAsDeleted(const QStringList &paths) const override;

protected:
    Findings checkFormat(const Draft &draft) const override;
    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override;

private:
    WriteOptions m_options;
};

} // namespace coffer::mpq
