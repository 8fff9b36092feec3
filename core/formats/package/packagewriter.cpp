#include "core/formats/package/packagewriter.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/package/helper.h"
#include "core/formats/package/problems.h"

namespace coffer::package {

namespace {

// KZip writes no zip64.
constexpr quint64 mostZipEntries = 0xFFFE;
constexpr quint64 largestZip = 4_GiB - 2;

/// In seconds, and within what a zip can hold in any time zone: 2 January 1980 to January 2038.
qint64 dateOf(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    const FileStamp stamp =
        origin ? origin->archive->file().stamp() : FileStamp::of(source.filePath()).value_or(FileStamp());
    return std::clamp<qint64>(stamp.modified / 1'000'000'000, 315'619'200, std::numeric_limits<qint32>::max());
}

/// The helper's work on one package.
class Packing
{
public:
    Packing(Format format, Helper &helper, OutputFile &file, JobContext &context)
        : m_format(format)
        , m_helper(helper)
        , m_file(file)
        , m_context(context)
    {
    }

    Result<void> request(const Message &message)
    {
        COFFER_TRY(m_helper.send(message, m_context));
        for (;;) {
            COFFER_LET(answer, m_helper.receive(m_context));
            if (answer.say == Say::Done)
                return {};
            COFFER_TRY(store(answer));
        }
    }

    Result<void> add(const DraftEntry &entry)
    {
        COFFER_TRY(request(Message::of(Say::StartMember, entry.path, qint64(entry.source.size()), dateOf(entry.source),
                                       entry.compression != Compression::None)));
        const auto pass = [this](ByteView bytes) -> Result<void> {
            while (!bytes.empty()) {
                const ByteView piece = bytes.first(std::min<size_t>(bytes.size(), Message::largestPiece));
                COFFER_TRY(request({Say::Bytes, asChars(piece).toByteArray()}));
                m_context.advance(piece.size());
                bytes = bytes.subspan(piece.size());
            }
            return {};
        };
        return entry.source.stream({}, pass, m_context);
    }

private:
    Result<void> store(const Message &message)
    {
        quint64 offset = 0;
        QByteArray bytes;
        if (message.say != Say::Write || !message.read(offset, bytes) || offset > m_file.size())
            return garbledAnswer();
        const quint64 end = offset + bytes.size();
        if (m_format == Format::Zip && end > largestZip)
            return checkArchiveSize(end, largestZip);
        if (offset == m_file.size())
            return m_file.append(asBytes(bytes));
        if (end > m_file.size())
            COFFER_TRY(m_file.resize(end));
        return m_file.writeAt(offset, asBytes(bytes));
    }

    Format m_format;
    Helper &m_helper;
    OutputFile &m_file;
    JobContext &m_context;
};

class PackageWriter : public ArchiveWriter
{
public:
    explicit PackageWriter(Format format)
        : m_format(format)
    {
    }

protected:
    Findings checkFormat(const Draft &draft) const override
    {
        Findings findings = findRepeatedPaths(draft);
        for (const DraftEntry &entry : draft) {
            if (const Result<QByteArray> name = encodePath(entry.path, CodePage::utf8()); !name)
                findings.push_back(Finding::fault(name.error().inEntry(entry.path)));
        }
        if (const QString cause = whyTooMuch(draft); !cause.isEmpty())
            findings.push_back(Finding::fault({ErrorCode::LimitExceeded, cause}));
        return findings;
    }

    Result<void> write(const Draft &draft, OutputFile &file, JobContext &context) const override
    {
        const auto readBack = [&file](ByteRange range) -> Result<QByteArray> {
            if (!range.fitsIn(file.size()))
                return garbledAnswer();
            QByteArray bytes;
            COFFER_TRY(file.readBack(range, appendTo(bytes)));
            return bytes;
        };
        COFFER_LET(helper, Helper::hire(readBack, context));
        Packing packing(m_format, helper, file, context);
        const Container container = m_format == Format::Zip ? Container::Zip : Container::SevenZip;
        COFFER_TRY(packing.request(Message::of(Say::StartPackage, container)));
        for (const DraftEntry &entry : draft)
            COFFER_TRY(packing.add(entry));
        COFFER_TRY(packing.request({Say::FinishPackage}));
        helper.release();
        return {};
    }

private:
    QString whyTooMuch(const Draft &draft) const
    {
        if (m_format != Format::Zip)
            return {};
        if (draft.size() > mostZipEntries)
            return Tr::tr("%L1 files are more than the limit of %L2 in a zip; a 7z can hold them")
                .arg(draft.size())
                .arg(mostZipEntries);
        if (const quint64 size = contentSize(draft); size > largestZip)
            return Tr::tr("the files hold %1, past the limit of %2 in a zip; a 7z can hold them")
                .arg(sizeText(size), sizeText(largestZip));
        return {};
    }

    Format m_format;
};

} // namespace

std::unique_ptr<ArchiveWriter> makeWriter(Format format)
{
    return std::make_unique<PackageWriter>(format);
}

} // namespace coffer::package
