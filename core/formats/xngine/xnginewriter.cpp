#include "core/formats/xngine/xnginewriter.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/codecs/lzss.h"
#include "core/io/bytewriter.h"

#include <QRegularExpression>

namespace coffer::xngine {

namespace {

constexpr size_t mostRecords = 65'535;
constexpr size_t mostRecordsIfSigned = 32'767;
constexpr quint64 largestRecord = 2_GiB - 1;

Result<QByteArray> idLabel(const QString &name)
{
    static const QRegularExpression idPattern(uR"(\A([0-9]+)(~[0-9]+)?(\.[^.]*)?\z)"_s);
    bool fits = false;
    const quint32 id = idPattern.match(name).captured(1).toUInt(&fits);
    if (!fits) {
        return Error{ErrorCode::InvalidName,
                     Tr::tr("in a numbered archive a file's name must be its id, from 0 to 4294967295")};
    }
    return ByteWriter().u32(id).data();
}

Result<QByteArray> nameLabel(const QString &name)
{
    static const QRegularExpression dosPattern(uR"(\A[ -\-/-~]{1,8}(\.[ -\-/-~]{1,3})?\z)"_s);
    if (!dosPattern.match(name).hasMatch()) {
        return Error{ErrorCode::InvalidName,
                     Tr::tr("the game needs 8.3 names: up to eight ASCII characters, a dot and up to three more")};
    }
    return ByteWriter().bytes(name.toLatin1().toUpper()).zeros(nameFieldSize - name.size()).u16(0).data();
}

} // namespace

Result<QByteArray> labelOf(Directory directory, const QString &path)
{
    const QString name = entrypath::normalized(path);
    if (name.contains(u'/'))
        return Error{ErrorCode::InvalidName, Tr::tr("this game's archives have no folders; move the file to the top")};
    return directory == Directory::Numbered ? idLabel(name) : nameLabel(name);
}

QByteArray writeHeader(Directory directory, size_t recordCount)
{
    return ByteWriter().u16(recordCount).u16(static_cast<quint16>(directory)).data().first(headerSize(directory));
}

Findings checkRecordCount(Directory directory, size_t count)
{
    Findings findings;
    if (count > mostRecords) {
        const QString cause = Tr::tr("%L1 files are more than the %L2 that this game's archives can hold");
        findings.push_back(Finding::fault({ErrorCode::LimitExceeded, cause.arg(count).arg(mostRecords)}));
    } else if (directory == Directory::Arena && count == 0) {
        // Nothing would tell its two bytes from any others.
        findings.push_back(
            Finding::fault({ErrorCode::Unsupported, Tr::tr("an Arena archive needs at least one file")}));
    } else if (directory != Directory::Arena && count > mostRecordsIfSigned) {
        const QString cause = Tr::tr("Daggerfall Unity cannot read more than %L1 records");
        findings.push_back(Finding::advice({ErrorCode::LimitExceeded, cause.arg(mostRecordsIfSigned)}));
    }
    return findings;
}

Result<void> checkRecordSize(quint64 size)
{
    if (size <= largestRecord)
        return {};
    return Error{ErrorCode::LimitExceeded, Tr::tr("a record must be smaller than 2 GiB")};
}

Result<StoredRecord> appendRecord(const Source &source, Compression wish, OutputFile &file, JobContext &context)
{
    if (wish != Compression::Lzss || source.size() > largestWholeBuffer) {
        COFFER_TRY(copyContent(source, file, context));
        return StoredRecord{source.size(), false};
    }
    COFFER_TRY(context.checkCancelled());
    COFFER_LET(content, source.read({}, context));
    const QByteArray packed = lzss::compress(asBytes(content));
    const bool shrinks = packed.size() < content.size();
    const ByteView stored = asBytes(shrinks ? packed : content);
    COFFER_TRY(file.append(stored));
    context.advance(source.size());
    return StoredRecord{stored.size(), shrinks};
}

QByteArray describeRecord(Directory directory, const QByteArray &label, StoredRecord stored)
{
    ByteWriter record;
    if (directory == Directory::Numbered)
        record.bytes(label);
    else
        record.bytes(label.first(nameFieldSize)).u16(stored.isCompressed ? compressedMark : 0);
    return record.u32(stored.size).data();
}

Findings Writer::checkFormat(const Draft &draft) const
{
    Findings findings = m_directory == Directory::Numbered ? Findings() : findRepeatedPaths(draft);
    append(findings, checkRecordCount(m_directory, draft.size()));
    for (const DraftEntry &entry : draft) {
        if (const Result<QByteArray> label = labelOf(m_directory, entry.path); !label) {
            findings.push_back(Finding::fault(label.error().inEntry(entry.path)));
        } else if (const Result<void> fits = checkRecordSize(entry.source.size()); !fits) {
            findings.push_back(Finding::fault(fits.error().inEntry(entry.path)));
        } else if (m_directory == Directory::Numbered && m_title == Title::Daggerfall
                   && entry.path.endsWith(u".wav", Qt::CaseInsensitive)) {
            const QString cause =
                Tr::tr("packed as it is, but Daggerfall plays only raw 8-bit mono sound at 11,025 Hz");
            findings.push_back(Finding::advice({ErrorCode::Unsupported, cause, {}, entry.path}));
        }
    }
    return findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    COFFER_TRY(file.append(asBytes(writeHeader(m_directory, draft.size()))));
    ByteWriter directory;
    for (const DraftEntry &entry : draft) {
        COFFER_LET(label, labelOf(m_directory, entry.path));
        const Compression wish = m_directory == Directory::Named ? entry.compression : Compression::None;
        COFFER_LET(stored, appendRecord(entry.source, wish, file, context));
        directory.bytes(describeRecord(m_directory, label, stored));
    }
    return file.append(directory.view());
}

} // namespace coffer::xngine
