#include "core/trace/causes.h"

#include "core/base/tr.h"

#include <map>

namespace arcscope::trace {

QString describeCause(const QString& cause)
{
    const std::map<QString, QString> words{
        {"unplugged", Tr::tr("the adapter was unplugged")},
        {"no-answer", Tr::tr("the adapter stopped answering")},
        {"refused", Tr::tr("the adapter refused a command")},
        {"chip-reset", Tr::tr("the adapter's chip was reset")},
        {"no-free-page", Tr::tr("the chip's buffers were full")},
        {"unread-pages", Tr::tr("the chip's buffers could not be read in time")},
        {"unreadable-page", Tr::tr("a buffer in the chip held invalid data")},
        {"unreadable-record", Tr::tr("the adapter sent invalid data")},
        {"usb-stall", Tr::tr("the USB stalled")},
        {"usb-error", Tr::tr("a USB transfer failed")},
        {"lost-reply", Tr::tr("a reply with the chip's diagnostic flags was lost")},
        {"slow-output", Tr::tr("the disk or pipe was too slow")},
        {"settings", Tr::tr("the adapter's settings were changed")},
        {"receiver-command", Tr::tr("the chip's receiver was given a command")},
        {"sleep", Tr::tr("the PC was asleep")},
        {"held-up", Tr::tr("the program was delayed")},
        {"interface-down", Tr::tr("the network interface was down")},
        {"interface-gone", Tr::tr("the network interface was removed")},
        {"overrun", Tr::tr("the USB or the PC was too slow for the logic analyzer's samples")},
        {"sampling-stopped", Tr::tr("the logic analyzer or sigrok-cli stopped")},
        {"no-samples", Tr::tr("the logic analyzer sent no samples")},
        {"kernel-drop", Tr::tr("the kernel's capture buffer was full")},
        {"driver-drop", Tr::tr("the card's driver dropped packets")},
        {"declared-drop", Tr::tr("the capture program reports that it dropped packets")},
        {"unplaced-drop", Tr::tr("the capture program reports that it dropped packets, but not when")},
        {"no-receive-activity", Tr::tr("its chip did not receive its own signal")},
        {"damaged-input", Tr::tr("the input was cut off or damaged")},
        {"own-reconfigurations", Tr::tr("it kept causing reconfigurations")},
        {"own-id-answers", Tr::tr("it kept passing the token to its own ID")},
        {"own-id-sends", Tr::tr("another node sent a packet with its ID")},
    };
    const auto found = words.find(cause);
    return found == words.end() ? cause : found->second;
}

} // namespace arcscope::trace
