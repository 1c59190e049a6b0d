#include "core/decode/field_tree.h"

#include "core/base/local_time.h"
#include "core/base/tr.h"
#include "core/decode/field_text.h"
#include "core/decode/named_field.h"
#include "core/decode/summary.h"

namespace arcscope::decode {

namespace {

QString calendarTime(Duration sinceEpoch)
{
    const LocalTime local{Timestamp(sinceEpoch)};
    return local.date.toString(Qt::ISODate) + local.clock.toString(" HH:mm:ss")
        + QString(".%1 ").arg(local.fraction.count(), 9, 10, QChar('0')) + local.zone;
}

QString nodeText(const Dissection& dissection, const Value& value, const QString& printed)
{
    const FieldInfo& info = infoOf(value.field);
    if (value.field == Field::Damage)
        return describeDamage(Damage(value.number));
    if (value.field == Field::MessageBadChecksum) {
        const ByteView data = dissection.record().data();
        const messages::Signal& checksum = *dissection.message()->badChecksumIn(dissection.record());
        if (checksum.end() > data.size())
            return Tr::tr("The packet ends before %1").arg(checksum.name);
        return Tr::tr("%1 should be %2").arg(checksum.name, checksum.numberText(checksum.expectedIn(data)));
    }
    if (value.field == Field::FrameTimeEpoch || value.field == Field::IcmpSentTime)
        return calendarTime(Duration(value.signedNumber()));
    if (value.field == Field::ApduResponseTime && value.signedNumber() >= 0)
        return describe(Duration(value.signedNumber()));
    if (value.field == Field::ArcnetDestination && value.number == 0)
        return Tr::tr("0 (broadcast)");
    if (value.field == Field::ArcnetSource || value.field == Field::ArcnetDestination)
        return QString("%1 (%2)").arg(QString::number(value.number), printed);
    if (info.type == FieldType::Protocol || info.type == FieldType::Group)
        return {};
    if (info.type == FieldType::Seconds)
        return Tr::tr("%1 s").arg(printed);

    std::string text;
    appendReadable(text, dissection, value);
    const QString words = QString::fromStdString(text);
    return value.names() && words != printed ? QString("%1 (%2)").arg(words, printed) : words;
}

void describeSignal(TreeNode& node, const Dissection& dissection, const Value& value)
{
    const messages::Signal& signal = dissection.signalOf(value);
    const messages::Raw raw = dissection.rawOf(value);
    std::string printed;
    appendSignal(printed, signal, raw);
    node.label = signal.name;
    node.filterName = dissection.message()->name + '.' + signal.name;
    node.filterValue = QString::fromStdString(printed);
    node.text = signal.text(raw);
    if (signal.names.contains(std::int64_t(raw)))
        node.text += " (" + node.filterValue + ')';
}

TreeNode makeNode(const Dissection& dissection, const Value& value)
{
    const FieldInfo& info = infoOf(value.field);
    std::string printed;
    appendValue(printed, dissection, value);

    TreeNode node;
    node.field = value.field;
    const bool hasOwnLabel = value.meaning && !value.meaning->label.empty();
    node.label = hasOwnLabel ? QString::fromUtf8(value.meaning->label) : info.label();
    if ((value.field == Field::ApduGroup && !(value.meaning && value.meaning->inSummary))
        || value.field == Field::ApduContextValue)
        node.label += QString(" [%1]").arg(value.number);
    if (value.field == Field::DataBytes && value.origin == Origin::Frame)
        node.label = Tr::tr("Bytes from offset %1").arg(value.offset - dissection.record().headerSize());
    node.filterName = QString::fromUtf8(info.name);
    node.filterValue = QString::fromStdString(printed);
    node.text = nodeText(dissection, value, node.filterValue);
    node.link = isLink(value.field) ? value.number : 0;
    node.origin = value.origin;
    node.offset = value.offset;
    node.length = value.length;
    if (value.field == Field::MessageSignal)
        describeSignal(node, dissection, value);
    return node;
}

} // namespace

std::vector<TreeNode> fieldTree(const trace::Record& record, const FrameContext& context)
{
    Dissection dissection;
    dissection.decode(record, context);

    std::vector<TreeNode> roots;
    for (const Value& value : dissection.values()) {
        if (value.isHidden())
            continue;
        std::vector<TreeNode>* siblings = &roots;
        for (int depth = 0; depth < value.depth && !siblings->empty(); ++depth)
            siblings = &siblings->back().children;
        siblings->push_back(makeNode(dissection, value));
    }
    return roots;
}

} // namespace arcscope::decode
