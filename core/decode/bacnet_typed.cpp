#include "core/decode/bacnet_typed.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

#include <QRegularExpression>

namespace arcscope::decode::bacnet {

namespace {

// clang-format off
constexpr Name shortTypeTable[] = {
    {0, "ai"}, {1, "ao"}, {2, "av"}, {3, "bi"}, {4, "bo"}, {5, "bv"}, {8, "dev"}, {13, "mi"}, {13, "msi"},
    {14, "mo"}, {14, "mso"}, {15, "nc"}, {17, "sch"}, {19, "mv"}, {19, "msv"}, {20, "tl"}};

// Where the standard's spelling differs from Wireshark's, and short forms.
constexpr Name otherPropertyTable[] = {
    {0, "acked-transitions"}, {5, "active-vt-sessions"}, {24, "daylight-savings-status"}, {77, "name"},
    {85, "pv"}, {85, "value"}, {130, "event-time-stamps"}, {133, "log-enable"}};
// clang-format on

std::uint32_t parseNamed(const QString& text, const Names& names, const Names& others, qint64 highest,
                         const QString& problem)
{
    if (!text.isEmpty() && text.front().isDigit())
        return std::uint32_t(typed::integer(text, 0, highest));
    QStringList known;
    for (const Names* list : {&names, &others}) {
        for (const Name& name : list->entries) {
            if (typed::folded(known.emplace_back(QString::fromUtf8(name.text))) == typed::folded(text))
                return name.value;
        }
    }
    const QString near = typed::nearest(text, known);
    throw Error(Error::Kind::Input, problem.arg(text),
                near.isEmpty() ? Tr::tr("Write its name in the BACnet standard, or its number.")
                               : Tr::tr("Did you mean %1?").arg(near));
}

} // namespace

QString PropertyReference::propertyText() const
{
    return nameOf(propertyNames, property) + (index ? QString("[%1]").arg(*index) : "");
}

QString PropertyReference::toString() const
{
    return nameOf(object) + ' ' + propertyText();
}

ObjectId parseObject(const QString& text)
{
    static const QRegularExpression form(R"(^(?:object-type-)?(\d+(?=\D)|\D+?)[\s:,._-]*(\d+|0x[0-9a-f]+)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    if (typed::folded(text) == "device")
        return ObjectId::anyDevice();
    const auto parts = form.match(text.trimmed());
    if (!parts.hasMatch()) {
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not an object.").arg(text),
                    Tr::tr("Write its type and its instance, as in analog-input:1."));
    }
    constexpr qint64 highestType = 0x3FF;
    return {ObjectType(parseNamed(parts.captured(1), objectTypeNames, {shortTypeTable}, highestType,
                                  Tr::tr("\"%1\" is not a type of object."))),
            std::uint32_t(typed::integer(parts.captured(2), 0, ObjectId::wildcard))};
}

PropertyReference parseProperty(ObjectId object, const QString& text)
{
    static const QRegularExpression indexed(R"(^(.*?)\s*\[(.*)\]$)");
    const auto parts = indexed.match(text.trimmed());
    PropertyReference reference{object,
                                parseNamed(parts.hasMatch() ? parts.captured(1) : text.trimmed(),
                                           propertyNames, {otherPropertyTable}, UINT32_MAX,
                                           Tr::tr("\"%1\" is not a property."))};
    if (parts.hasMatch())
        reference.index = std::uint32_t(typed::integer(parts.captured(2).trimmed(), 0, UINT32_MAX));
    return reference;
}

} // namespace arcscope::decode::bacnet
