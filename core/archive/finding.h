#pragma once

#include "core/base/result.h"

#include <algorithm>
#include <vector>

namespace coffer {

/// Something that a check of a draft or of an archive turned up.
struct Finding {
    enum class Severity {
        Advice, ///< Worth knowing; the work can go on.
        Fault, ///< The draft cannot be written, or the archive is not sound.
    };

    Severity severity;
    Error detail;

    static Finding advice(Error detail) { return {Severity::Advice, std::move(detail)}; }
    static Finding fault(Error detail) { return {Severity::Fault, std::move(detail)}; }
    bool isFault() const { return severity == Severity::Fault; }
};

using Findings = std::vector<Finding>;

inline bool hasFault(const Findings &findings)
{
    return std::ranges::any_of(findings, &Finding::isFault);
}

inline std::vector<Error> detailsOf(const Findings &findings, Finding::Severity severity)
{
    std::vector<Error> details;
    for (const Finding &finding : findings) {
        if (finding.severity == severity)
            details.push_back(finding.detail);
    }
    return details;
}

/// Fails with the first fault, placed in `file` unless it names its own.
inline Result<void> firstFault(const Findings &findings, const QString &file)
{
    const auto fault = std::ranges::find_if(findings, &Finding::isFault);
    return fault == findings.end() ? Result<void>() : fault->detail.inFile(file);
}

inline void append(Findings &findings, const Findings &more)
{
    findings.insert(findings.end(), more.begin(), more.end());
}

} // namespace coffer
