#include "app/gui/session/earlier_findings.h"

#include "core/base/tr.h"

namespace arcscope::gui {

using analysis::Finding;

namespace {

bool beganBefore(const Finding& finding, Timestamp time)
{
    return !finding.seen.empty() && finding.seen.first().time < time;
}

bool isSameFault(const Finding& one, const Finding& other)
{
    return one.code == other.code && std::ranges::is_permutation(one.nodes, other.nodes);
}

} // namespace

void EarlierFindings::remember(const analysis::Findings& findings)
{
    for (const Finding& finding : findings) {
        std::erase_if(m_findings, [&](const Finding& older) {
            return isSameFault(older, finding) && older.seen.first() == finding.seen.first();
        });
    }
    m_findings.insert(m_findings.end(), findings.begin(), findings.end());
}

void EarlierFindings::addTo(analysis::Diagnosis& diagnosis, Timestamp completeSince) const
{
    analysis::Findings& findings = diagnosis.findings;
    for (Finding earlier : m_findings) {
        if (!beganBefore(earlier, completeSince))
            continue;
        const auto again = std::ranges::find_if(findings, [&](const Finding& each) {
            return isSameFault(each, earlier) && each.severity >= earlier.severity;
        });
        if (again != findings.end()) {
            again->evidence
                << Tr::tr("Found earlier, in files that rotation has removed: %1").arg(earlier.summary);
        } else {
            earlier.evidence << Tr::tr("This was found before the settings were changed. Rotation has "
                                       "removed its first records, so it cannot be judged again.");
            diagnosis.verdict = std::max(diagnosis.verdict, analysis::Verdict(earlier.severity));
            findings.push_back(std::move(earlier));
        }
    }
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
}

void EarlierFindings::keepOnlyBefore(std::optional<Timestamp> completeSince)
{
    std::erase_if(m_findings,
                  [&](const Finding& each) { return !completeSince || !beganBefore(each, *completeSince); });
}

} // namespace arcscope::gui
