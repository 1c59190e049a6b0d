#include "core/points/activity.h"

#include "core/base/tr.h"

namespace arcscope::points {

QString Outcome::keyword() const
{
    constexpr std::array words{"unanswered", "accepted", "refused"};
    return words.at(std::size_t(result));
}

QString Outcome::describe() const
{
    switch (result) {
    case Result::Accepted: return Tr::tr("accepted");
    case Result::Refused: return Tr::tr("refused: %1").arg(reason);
    case Result::Unanswered: break;
    }
    return Tr::tr("no reply seen");
}

QString keyword(DeviceEvent::Kind kind)
{
    constexpr std::array words{"restart",          "replaced", "backup", "communication-control",
                               "password-failure", "alarm",    "fault",  "fault-over"};
    return words.at(std::size_t(kind));
}

QString describe(DeviceEvent::Kind kind)
{
    using enum DeviceEvent::Kind;
    switch (kind) {
    case Restart: return Tr::tr("Restart");
    case Replaced: return Tr::tr("Device replaced");
    case Backup: return Tr::tr("Backup or restore");
    case CommunicationControl: return Tr::tr("Communication control");
    case PasswordFailure: return Tr::tr("Wrong password");
    case Alarm: return Tr::tr("Alarm or event");
    case Fault: return Tr::tr("Point in fault");
    case FaultOver: break;
    }
    return Tr::tr("Fault over");
}

} // namespace arcscope::points
