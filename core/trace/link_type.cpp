#include "core/trace/link_type.h"

#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::trace {

QString describe(LinkType type)
{
    static const std::map<int, const char*> names{
        {0, "loopback"},
        {1, "Ethernet"},
        {6, "Token Ring"},
        {7, "ARCNET"},
        {9, "PPP"},
        {101, "raw IP"},
        {105, "Wi-Fi"},
        {108, "loopback"},
        {113, "Linux cooked"},
        {127, "Wi-Fi"},
        {129, "Linux ARCNET"},
        {165, "BACnet MS/TP"},
        {187, "Bluetooth"},
        {189, "USB"},
        {195, "IEEE 802.15.4"},
        {201, "Bluetooth"},
        {220, "USB"},
        {227, "CAN"},
        {228, "raw IPv4"},
        {229, "raw IPv6"},
        {249, "USB"},
        {252, "exported PDUs"},
        {257, "PROFIBUS"},
        {276, "Linux cooked"},
    };
    const auto known = names.find(int(type));
    const QString number = QString::number(int(type));
    return known == names.end() ? Tr::tr("link type %1").arg(number)
                                : Tr::tr("%1 (link type %2)").arg(known->second, number);
}

LinkType parseArcnetLinkType(const QString& text)
{
    return typed::choice(text, {"7", "129"}) == 0 ? LinkType::Arcnet : LinkType::ArcnetLinux;
}

} // namespace arcscope::trace
