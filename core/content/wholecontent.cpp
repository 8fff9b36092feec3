#include "core/content/wholecontent.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer {

Result<QByteArray> readWholeContent(const Source &source, JobContext &context)
{
    if (source.size() > limits::wholeContentBytes) {
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("it holds %1, past the limit of %2 for a preview")
                         .arg(sizeText(source.size()), sizeText(limits::wholeContentBytes))};
    }
    QByteArray bytes;
    COFFER_TRY(source.stream({}, appendTo(bytes), context));
    return bytes;
}

} // namespace coffer
