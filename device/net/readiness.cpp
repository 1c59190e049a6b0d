#include "device/net/readiness.h"

#include "core/base/tr.h"

#include <QCoreApplication>

namespace arcscope::net {

using State = source::SourceInfo::State;

namespace {

enum class Protocols { Unknown, None, Some, All };

// The driver hands each packet to a protocol module, and drops those that no module takes.
Protocols protocolsOf(NetHost& host, const Interface& card)
{
    const QStringList modules = host.loadedModules();
    if (card.isVirtual || !modules.contains("arcnet")) // a built-in driver may have built-in protocols
        return Protocols::Unknown;
    if (modules.contains("arc_rawmode"))
        return Protocols::All;
    const bool hasOther =
        modules.contains("rfc1201") || modules.contains("rfc1051") || modules.contains("capmode");
    return hasOther ? Protocols::Some : Protocols::None;
}

QString whatIsThere(const std::vector<Interface>& cards)
{
    QStringList names;
    for (const Interface& card : cards)
        names += "net:" + card.name;
    if (names.isEmpty())
        return Tr::tr(
            "Check that the card's driver is loaded, for example with “sudo modprobe com20020-pci”.");
    return Tr::tr("Choose one of these: %1.").arg(names.join(", "));
}

} // namespace

std::vector<Interface> arcnetInterfaces(NetHost& host)
{
    std::vector<Interface> cards = host.interfaces();
    std::erase_if(cards, [](const Interface& card) { return !card.isArcnet; });
    std::ranges::sort(cards, {}, &Interface::name);
    return cards;
}

Interface findInterface(NetHost& host, const QString& name)
{
    const std::vector<Interface> cards = arcnetInterfaces(host);
    if (name.isEmpty() && cards.size() == 1)
        return cards.front();
    if (name.isEmpty() && cards.empty())
        throw Error(Error::Kind::Device, Tr::tr("This PC has no ARCNET interface."), whatIsThere(cards));
    if (name.isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("This PC has several ARCNET interfaces."), whatIsThere(cards));

    const std::optional<Interface> named = host.interfaceNamed(name);
    if (!named)
        throw Error(Error::Kind::Device, Tr::tr("There is no network interface called %1.").arg(name),
                    whatIsThere(cards));
    if (!named->isArcnet)
        throw Error(Error::Kind::Input, Tr::tr("%1 is not an ARCNET interface.").arg(name),
                    whatIsThere(cards));
    return *named;
}

source::SourceInfo examineInterface(NetHost& host, const Interface& card)
{
    source::SourceInfo info{.options = {.device = "net:" + card.name}, .title = interfaceTitle(card.name)};
    if (!host.mayCapture()) {
        info.state = State::NoPermission;
        info.description = Tr::tr("You have no permission to capture on %1.").arg(card.name);
        info.remedy =
            Tr::tr("Allow it once with “sudo setcap cap_net_raw+ep %1”, and start the program again.")
                .arg(QCoreApplication::applicationFilePath());
    } else if (!card.isUp) {
        info.state = State::Down;
        info.description = Tr::tr("The interface %1 is down.").arg(card.name);
        info.remedy = Tr::tr("Bring it up with “sudo ip link set %1 up”. The card then joins the ring, so "
                             "check its node ID and data rate first.")
                          .arg(card.name);
    } else if (protocolsOf(host, card) == Protocols::None) {
        info.state = State::NoModule;
        info.description =
            Tr::tr("No ARCNET protocol module is loaded, so the driver of %1 drops every packet.")
                .arg(card.name);
        info.remedy = protocolModuleRemedy();
    } else {
        info.description = card.id
            ? Tr::tr("Ready. The card is on the ring as node %1.").arg(card.id->toString())
            : Tr::tr("Ready.");
    }
    return info;
}

bool dropsSomeProtocols(NetHost& host, const Interface& card)
{
    return protocolsOf(host, card) == Protocols::Some;
}

QString interfaceTitle(const QString& name)
{
    return name.isEmpty() ? Tr::tr("ARCNET interface") : Tr::tr("ARCNET interface %1").arg(name);
}

QString protocolModuleRemedy()
{
    return Tr::tr("Load the module that takes all packets with “sudo modprobe arc-rawmode”.");
}

} // namespace arcscope::net
