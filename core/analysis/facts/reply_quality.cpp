#include "core/analysis/facts/reply_quality.h"

#include <bit>

namespace arcscope::analysis {

using namespace decode::bacnet;

namespace {

constexpr Duration finestStep = 25us;
constexpr std::size_t maxKindsOfRefusal = 16;

bool isOrdinary(const decode::BacnetFacts& reply)
{
    if (reply.type == PduType::Reject) {
        return reply.reason == std::uint8_t(RejectReason::UnrecognizedService)
            || reply.reason == std::uint8_t(RejectReason::BufferOverflow);
    }
    if (reply.type == PduType::Abort) { // the client then asks for less at a time
        const auto reason = AbortReason(reply.reason.value_or(0));
        return reason == AbortReason::SegmentationNotSupported || reason == AbortReason::BufferOverflow
            || reason == AbortReason::ApduTooLong;
    }
    using enum ErrorCode;
    const auto service = reply.confirmedService;
    if (service == ConfirmedService::WriteProperty || service == ConfirmedService::WritePropertyMultiple)
        return reply.type != PduType::Error || reply.errorCode == std::uint32_t(UnknownProperty);
    constexpr std::array usual{
        UnknownProperty,   UnknownObject,        ReadAccessDenied, UnsupportedObjectType,
        InvalidArrayIndex, PropertyIsNotAnArray, NotCovProperty,   OptionalFunctionalityNotSupported};
    return reply.type != PduType::Error
        || std::ranges::count(usual, ErrorCode(reply.errorCode.value_or(0))) > 0;
}

} // namespace

// Each doubling has four steps, which are the two bits after the highest.
void ReplyTimes::add(Duration time)
{
    const auto units = std::uint64_t(std::max<qint64>(time / finestStep, 4));
    const auto shift = std::size_t(std::bit_width(units) - 3);
    Step& step = m_steps[std::min(4 * shift + (units >> shift & 3), m_steps.size() - 1)];
    ++step.count;
    step.seconds += toSeconds(time);
    ++m_count;
}

Duration ReplyTimes::median() const
{
    std::uint64_t passed = 0;
    for (const Step& step : m_steps) {
        passed += step.count;
        if (step.count > 0 && 2 * passed >= m_count)
            return std::chrono::round<Duration>(
                std::chrono::duration<double>(step.seconds / double(step.count)));
    }
    return {};
}

void Refusals::add(Moment moment, ConfirmedService service, arcnet::NodeId asker,
                   const decode::BacnetFacts& reply)
{
    ++m_replies[indexOf(service)];
    if (reply.type < PduType::Error || reply.damaged || isOrdinary(reply))
        return;
    m_all.add(moment);
    const std::tuple kind(service, reply.type.value_or(PduType::Error),
                          reply.errorCode.value_or(reply.reason.value_or(0)));
    auto found = m_kinds.find(kind);
    if (found == m_kinds.end() && m_kinds.size() == maxKindsOfRefusal)
        return;
    if (found == m_kinds.end())
        found = m_kinds.emplace(kind, Refusal{service, reply.failureName()}).first;
    found->second.seen.add(moment);
    found->second.askers.insert(asker);
}

std::vector<Refusal> Refusals::commonest() const
{
    std::vector<Refusal> kinds;
    kinds.reserve(m_kinds.size());
    for (const auto& [kind, refusal] : m_kinds)
        kinds.push_back(refusal);
    std::ranges::stable_sort(kinds, std::greater(), [](const Refusal& each) { return each.seen.count; });
    return kinds;
}

} // namespace arcscope::analysis
