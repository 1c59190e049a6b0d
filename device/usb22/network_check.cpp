#include "device/usb22/network_check.h"

#include "core/base/tr.h"
#include "core/chip/line_bits.h"
#include "device/controller/free_id.h"
#include "device/controller/rate_scan.h"

namespace arcscope::usb22 {

using arcnet::DataRate;
using controller::Context;
using controller::LineState;

namespace {

Error refusal(const QString& cause, const QString& remedy)
{
    return {Error::Kind::Device, cause + ' ' + Tr::tr("Nothing was transmitted."), remedy};
}

QString silentLine()
{
    return Tr::tr("The line is silent: no node is transmitting.");
}

Error noToken(const Context& context, const SourceOptions& options, bool wasLocked)
{
    if (wasLocked) {
        return refusal(
            Tr::tr("The line is active, but has no token at %1, and the adapter's clock stays at that "
                   "rate until it loses power.")
                .arg(describe(context.ring.line.rate)),
            Tr::tr("Replug the adapter and retry. For a 5 Mbit/s network, give --rate 5M."));
    }
    if (!options.rate) {
        return refusal(
            Tr::tr("The line is active, but has no token at any rate that can be found by listening."),
            Tr::tr("If the network runs at 5 Mbit/s, replug the adapter and give --rate 5M. Otherwise "
                   "check the signalling, the termination and the polarity of the pair."));
    }
    const QString replug =
        chip::needsMultiplier(*options.rate) ? Tr::tr("Replug the adapter before another try.") : QString();
    return refusal(
        Tr::tr("The data rate %1 is probably wrong: the line is active, but has no token at that rate, "
               "nor at any up to 2.5 Mbit/s.")
            .arg(describe(*options.rate)),
        (Tr::tr("The network may run at 5 or 10 Mbit/s, or with other signalling.") + ' ' + replug)
            .trimmed());
}

void reportChip(Context& context, const controller::ChipCheck& chip)
{
    if (!chip.resetState)
        context.journal.note("chip-reset-state", [] {
            return Tr::tr("After a reset, the chip's status was not as its datasheet says.");
        });
    if (!chip.signature)
        context.journal.note("chip-signature", [] {
            return Tr::tr("The chip did not write its signature to RAM when it woke.");
        });
}

Task<LineState> findRate(Context& context, SourceOptions options, std::function<void()> waiting)
{
    const DataRate atStart = context.ring.line.rate;
    const bool wasLocked = chip::needsMultiplier(atStart);
    if (wasLocked && options.rate && options.rate != atStart) {
        throw refusal(
            Tr::tr("The adapter's clock is set for %1, and cannot change to the data rate %2 until it "
                   "loses power.")
                .arg(describe(atStart), describe(*options.rate)),
            Tr::tr("Replug the adapter and retry."));
    }

    for (;;) {
        const controller::Hearing heard = co_await controller::scanRates(context, options.rate);
        if (heard.rate && options.rate && heard.rate != options.rate) {
            throw refusal(
                Tr::tr("The data rate %1 is wrong: the network runs at %2.")
                    .arg(describe(*options.rate), describe(*heard.rate)),
                Tr::tr("Specify --rate %1, or let Arcscope detect the rate.").arg(keyword(*heard.rate)));
        }
        if (heard.rate)
            co_return LineState::Ring;

        const bool silent = heard.state == LineState::Silent;
        if (!silent && !options.waitForToken)
            throw noToken(context, options, wasLocked);
        if (silent && !options.waitForLine && !options.rate) {
            throw refusal(silentLine(),
                          Tr::tr("Check the cable, and that the network has power. To wait until the line "
                                 "becomes active, use --wait."));
        }
        if (silent && !options.waitForLine) {
            context.journal.note("unverified", [] {
                return silentLine() + ' ' + Tr::tr("The rate and the node ID could not be checked.");
            });
            co_await controller::tune(context, *options.rate);
            co_return LineState::Silent;
        }

        context.setLineState(heard.state, silent ? 0 : chip::diagnostic::RCVACT);
        if (silent)
            context.journal.note("waiting-for-line", [] {
                return silentLine() + ' ' + Tr::tr("The capture is waiting for it to come alive.");
            });
        else
            context.journal.note("waiting-for-token",
                                 [&] { return noToken(context, options, wasLocked).text(); });
        waiting();
        const Instant retryAt = silent ? never : context.now() + 1s;
        for (std::uint8_t bits = 0;
             !(silent && (bits & chip::diagnostic::RCVACT)) && context.now() < retryAt;) {
            context.journal.activity(silent ? Tr::tr("The line is silent. Waiting for activity")
                                            : Tr::tr("The line has no token. Waiting for one"),
                                     {});
            co_await context.scheduler.sleep(50ms);
            bits = co_await context.chip.read(chip::Address::Diagnostic);
        }
    }
}

} // namespace

Task<NetworkCheck> checkNetwork(Context& context, SourceOptions options, std::function<void()> waiting)
{
    NetworkCheck check;
    context.journal.activity(Tr::tr("Checking the chip"), {});
    check.chip = co_await controller::wake(context);
    reportChip(context, check.chip);

    check.line = co_await findRate(context, options, waiting);
    if (check.line == LineState::Silent)
        co_return check;
    context.ring.formedBy = context.now() + context.timing().longestReconfiguration(); // one may be under way

    const controller::IdSearch search =
        co_await controller::findFreeId(context, options.id, options.preferredId, options.avoidedIds);
    check.witness = search.witness;
    if (!search.freeId && options.id) {
        throw refusal(
            Tr::tr("Node ID %1 is taken: another node is already using it.").arg(options.id->toString()),
            Tr::tr("Specify another --id, or let Arcscope find a free one."));
    }
    if (!search.freeId && options.mode != Mode::Passive)
        throw refusal(Tr::tr("All 255 node IDs are taken."), Tr::tr("Use passive mode."));
    if (!search.freeId) {
        context.journal.note("id-borrowed", [&] {
            return Tr::tr("All 255 node IDs are taken. Packets from node %1 may be missed.")
                .arg(context.ring.id.toString());
        });
    } else if (!search.witness) {
        context.journal.note("id-unverified", [&] {
            return Tr::tr("No node was seen to take the token. If one node is alone on the line, its ID "
                          "cannot be detected, and might be %1 too.")
                .arg(context.ring.id.toString());
        });
    }
    if (options.preferredId && !options.id && search.freeId != options.preferredId) {
        context.journal.note("id-taken", [&] {
            return (search.witness
                        ? Tr::tr("Node %1 is on the network, so the adapter takes ID %2 instead.")
                        : Tr::tr("A node that is alone on the line could be node %1, so the adapter takes ID "
                                 "%2 instead. If it is another node, give --id %1."))
                .arg(options.preferredId->toString(), context.ring.id.toString());
        });
    }
    co_return check;
}

} // namespace arcscope::usb22
