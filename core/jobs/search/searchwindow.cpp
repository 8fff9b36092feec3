#include "core/jobs/search/searchwindow.h"

namespace coffer {

Result<void> forEachWindow(const Source &source, JobContext &context,
                           const std::function<Result<Scanning>(const SearchWindow &)> &visit)
{
    constexpr size_t stride = SearchWindow::stride;
    constexpr size_t margin = SearchWindow::margin;
    QByteArray held;
    quint64 offset = 0;
    size_t begin = 0;
    Scanning scanning = Scanning::GoesOn;

    const auto take = [&](ByteView piece) -> Result<void> {
        while (!piece.empty()) {
            const size_t missing = begin + stride + margin - held.size();
            held.append(asChars(piece.first(std::min(missing, piece.size()))));
            if (piece.size() < missing)
                break;
            piece = piece.subspan(missing);

            COFFER_TRY(context.checkCancelled());
            COFFER_LET(next, visit({asBytes(held), offset, begin, begin + stride}));
            scanning = next;
            if (scanning == Scanning::IsDone)
                return Error::cancelled(); // Only ends the stream.
            const size_t passed = begin + stride - margin;
            held.remove(0, static_cast<qsizetype>(passed));
            offset += passed;
            begin = margin;
        }
        return {};
    };
    const Result<void> streamed = source.stream({}, take, context);
    if (scanning == Scanning::IsDone)
        return {};
    COFFER_TRY(streamed);
    if (!held.isEmpty())
        COFFER_TRY(visit({asBytes(held), offset, begin, static_cast<size_t>(held.size())}));
    return {};
}

} // namespace coffer
