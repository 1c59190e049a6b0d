#include "device/controller/rate_scan.h"

#include "core/base/tr.h"
#include "core/chip/line_bits.h"
#include "device/controller/wake.h"

namespace arcscope::controller {

using arcnet::DataRate;
using namespace chip::diagnostic;

namespace {

// While it reconfigures, a working network at 156.25 kbit/s can go 0.65 s without a token, most of it silent.
constexpr Duration silenceTimeout = 1s;
constexpr Duration tokenTimeout = 2500ms;

// Noise might pass for a token once.
constexpr int tokensNeeded = 3;

class Scan {
public:
    explicit Scan(Context& context)
        : m_context(context)
    {
    }

    bool heardActivity() const { return m_activeSince != never; }

    // Tries the rates in turn until one has tokens, or the line has had time enough.
    Task<bool> tryRepeatedly(std::vector<DataRate> rates, Duration timeout)
    {
        const Instant start = m_context.now();
        for (std::size_t turn = 0;; ++turn) {
            const bool found = co_await hasTokens(rates[turn % rates.size()]);
            const Instant end =
                heardActivity() ? std::max(start, m_activeSince) + timeout : start + silenceTimeout;
            if (found || (turn + 1 >= rates.size() && m_context.now() >= end))
                co_return found;
        }
    }

private:
    Task<bool> hasTokens(DataRate rate)
    {
        m_context.journal.activity(Tr::tr("Listening at %1").arg(describe(rate)), {});
        co_await tune(m_context, rate);
        co_await m_context.chip.freshMark();

        // The chip may be deaf for one unsent burst, and a token may have to wait for the longest packet.
        const Duration perToken = m_context.timing().burst() + m_context.longestTurn() + 2ms;
        Instant deadline = m_context.now() + perToken;
        for (int tokens = 0; tokens < tokensNeeded;) {
            const bool overdue = m_context.now() >= deadline;
            const std::uint8_t bits = co_await m_context.chip.read(chip::Address::Diagnostic);
            if (bits & (RCVACT | TOKEN))
                m_activeSince = std::min(m_activeSince, m_context.now());
            if (bits & TOKEN) {
                ++tokens;
                deadline = m_context.now() + perToken;
            } else if (overdue) {
                co_return false;
            }
            co_await m_context.scheduler.sleep(perToken / 32);
        }
        co_return true;
    }

    Context& m_context;
    Instant m_activeSince = never;
};

} // namespace

Task<Hearing> scanRates(Context& context, std::optional<DataRate> expected)
{
    std::vector<DataRate> rates;
    const bool locked = chip::needsMultiplier(context.ring.line.rate);
    for (const DataRate rate : arcnet::allDataRates) {
        if (locked ? rate == context.ring.line.rate : !chip::needsMultiplier(rate))
            rates.insert(rates.begin(), rate);
    }
    if (const auto first = std::ranges::find(rates, expected); first != rates.end())
        std::rotate(rates.begin(), first, first + 1);

    Scan scan(context);
    const bool expectsFast = expected && chip::needsMultiplier(*expected);
    bool found = co_await scan.tryRepeatedly(rates, expectsFast ? silenceTimeout : tokenTimeout);
    if (!found && !locked && scan.heardActivity() && (!expected || expectsFast)) {
        rates.assign(1, expected.value_or(DataRate::Mbit10));
        found = co_await scan.tryRepeatedly(rates, silenceTimeout);
    }

    Hearing hearing;
    if (found)
        hearing = {LineState::Ring, context.ring.line.rate};
    else if (scan.heardActivity())
        hearing.state = LineState::NoToken;
    co_return hearing;
}

} // namespace arcscope::controller
