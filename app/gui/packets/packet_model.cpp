#include "app/gui/packets/packet_model.h"

#include "app/gui/packets/row_matcher.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_facts.h"
#include "core/decode/field_text.h"
#include "core/decode/summary.h"
#include "core/trace/event.h"

namespace arcscope::gui {

namespace {

Tone toneOf(trace::Level level)
{
    if (level == trace::Level::Error)
        return Tone::Error;
    return level == trace::Level::Warning ? Tone::Warning : Tone::Accent;
}

QString everyOccurrence(const decode::Dissection& dissection, const decode::NamedField& named)
{
    if (named.signal()) {
        const std::optional<messages::Raw> raw = named.rawIn(dissection.record());
        return raw ? named.signal()->text(*raw) : QString();
    }
    if (named.message())
        return named.isIn(dissection.record()) ? "✓" : "";
    const decode::Field field = named.field();
    const decode::FieldType type = named.type();
    QStringList parts;
    for (const decode::Value& value : dissection.values()) {
        if (value.field != field)
            continue;
        if (type == decode::FieldType::Protocol || type == decode::FieldType::Group)
            return "✓";
        std::string text;
        appendReadable(text, dissection, value);
        parts << QString::fromStdString(text);
    }
    return parts.join(", ");
}

} // namespace

PacketModel::PacketModel(TraceFollower& follower)
    : m_matching(
        follower, [this] { return makeMatcher(); }, 30ms)
    , m_lineContexts(m_style.fields())
    , m_dissection(m_style.fields())
{
    connect(&m_matching, &Subscription::progressed, this, &PacketModel::progressed);
}

void PacketModel::replace(const trace::Snapshot& snapshot, const filter::Filter& filter,
                          const measure::Period& period, const decode::DecodeAs& decodeAs)
{
    beginResetModel();
    if (snapshot.index != m_cursor.snapshot().index)
        m_reference.reset();
    m_decodeAs = decodeAs;
    m_lineContexts.setDecodeAs(decodeAs);
    m_wholeContexts.setDecodeAs(decodeAs);
    m_filter = filter;
    m_period = period;
    m_matching.restart();
    m_rows = {};
    m_line = {};
    endResetModel();
    advance(snapshot);
}

void PacketModel::advance(const trace::Snapshot& snapshot)
{
    const bool commentsDiffer = snapshot.comments != m_cursor.snapshot().comments;
    m_cursor.setSnapshot(snapshot);
    m_lineContexts.setSnapshot(snapshot);
    m_wholeContexts.setSnapshot(snapshot);
    if (const int dropped = m_rows.positionOf(snapshot.firstRow); dropped > 0) {
        beginRemoveRows({}, 0, dropped - 1);
        m_rows.dropFirst(dropped);
        endRemoveRows();
    }
    if (commentsDiffer)
        repaintAll();

    if (!showsEveryRow())
        return;
    if (const int more = m_rows.roomFor(snapshot.size() - trace::Row(m_rows.count())); more > 0) {
        beginInsertRows({}, m_rows.count(), m_rows.count() + more - 1);
        m_rows.extendRun(snapshot.firstRow, more);
        endInsertRows();
    }
}

std::unique_ptr<Consumer> PacketModel::makeMatcher()
{
    if (showsEveryRow())
        return nullptr;
    return std::make_unique<RowMatcher>(m_filter, m_period,
                                        [this](std::span<const trace::Row> rows) { addMatches(rows); });
}

void PacketModel::addMatches(std::span<const trace::Row> rows)
{
    const std::span held(std::ranges::lower_bound(rows, snapshot().firstRow), rows.end());
    if (const int more = m_rows.roomFor(held.size()); more > 0) {
        beginInsertRows({}, m_rows.count(), m_rows.count() + more - 1);
        m_rows.append(held.first(std::size_t(more)));
        endInsertRows();
    }
}

void PacketModel::setStyle(const ListStyle& style)
{
    // Only how many columns there are is announced as a change of shape, so that the selection lasts.
    const int before = Summary + int(m_style.columns.size());
    const int after = Summary + int(style.columns.size());
    if (after > before)
        beginInsertColumns({}, before, after - 1);
    else if (after < before)
        beginRemoveColumns({}, after, before - 1);
    m_style = style;
    m_dissection = decode::Dissection(style.fields());
    m_lineContexts = decode::ContextFinder(style.fields(), m_decodeAs);
    m_lineContexts.setSnapshot(snapshot());
    m_line = {};
    if (after > before)
        endInsertColumns();
    else if (after < before)
        endRemoveColumns();
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, after);
    repaintAll();
}

std::optional<decode::NamedField> PacketModel::fieldOf(int column) const
{
    if (column < Summary || column >= columnCount() - 1)
        return {};
    return m_style.columns[std::size_t(column - Summary)];
}

void PacketModel::setTimeReference(int position)
{
    const trace::Record* record = recordAt(position);
    m_reference = record ? std::optional(std::pair(m_rows.rowAt(position), record->time)) : std::nullopt;
    repaintAll();
}

bool PacketModel::isTimeReference(int position) const
{
    return position >= 0 && m_reference && m_reference->first == m_rows.rowAt(position);
}

void PacketModel::repaintAll()
{
    m_line = {};
    if (m_rows.count() > 0)
        Q_EMIT dataChanged(index(0, 0), index(m_rows.count() - 1, columnCount() - 1));
}

const trace::Record* PacketModel::recordAt(int position) const
{
    return position < 0 || position >= m_rows.count() ? nullptr : m_cursor.at(m_rows.rowAt(position));
}

decode::FrameContext PacketModel::contextAt(int position) const
{
    return position < 0 ? decode::FrameContext() : m_wholeContexts.at(m_rows.rowAt(position));
}

int PacketModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rows.count();
}

int PacketModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : Summary + int(m_style.columns.size()) + 1;
}

std::optional<Timestamp> PacketModel::previousShownAt(int position) const
{
    const bool isWanted = m_dissection.wants(decode::Field::FrameTimeDeltaShown);
    const trace::Record* previous = isWanted ? recordAt(position - 1) : nullptr;
    return previous ? std::optional(previous->time) : std::nullopt;
}

Timestamp PacketModel::originOfTimeAt(int position) const
{
    const trace::Record* origin = nullptr;
    if (m_style.timeFormat == TimeFormat::SincePrevious)
        origin = m_cursor.at(std::max(m_rows.rowAt(position), snapshot().firstRow + 1) - 1);
    else if (m_style.timeFormat == TimeFormat::SincePreviousShown)
        origin = recordAt(std::max(position - 1, 0));
    if (origin)
        return origin->time;
    return m_reference ? m_reference->second : snapshot().firstTime;
}

const PacketModel::Line& PacketModel::lineAt(int position) const
{
    const trace::Row row = m_rows.rowAt(position);
    if (m_line.row == row)
        return m_line;
    m_line = {.row = row, .cells = QStringList(columnCount())};
    const Timestamp origin = originOfTimeAt(position);
    m_dissection.setPreviousShown(previousShownAt(position));
    const trace::Record* record = recordAt(position);
    if (!record) {
        m_line.sign = Tone::Error;
        m_line.cells.last() = Tr::tr("The file has changed, and this record can no longer be read.");
        return m_line;
    }
    m_dissection.decode(*record, m_lineContexts.at(row));
    describe(*record, m_line);
    m_line.cells[Time] = isTimeReference(position) && m_style.timeFormat == TimeFormat::SinceReference
        ? Tr::tr("Reference")
        : formatTime(m_style.timeFormat, record->time, origin);
    return m_line;
}

void PacketModel::describe(const trace::Record& record, Line& line) const
{
    QStringList& cells = line.cells;
    const std::string_view protocol = decode::protocolName(m_dissection);
    cells[Number] = QString::number(record.number);
    cells[Protocol] = QString::fromUtf8(protocol.data(), qsizetype(protocol.size()));
    for (int column = Summary; column < cells.size() - 1; ++column)
        cells[column] = everyOccurrence(m_dissection, *fieldOf(column));
    const QString comment = QString::fromUtf8(record.comment.data(), qsizetype(record.comment.size()));
    line.hasComment = !comment.isEmpty();
    cells.last() = decode::summary(m_dissection);
    line.showsBytes = m_dissection.protocol() == decode::Field::Arcnet;
    if (line.hasComment)
        cells.last().prepend('[' + printable(comment.simplified()) + "] ");

    switch (record.kind()) {
    case trace::RecordKind::Event: {
        const trace::Event event = *eventIn(record);
        line.isMarker = event.is<trace::event::Marker>();
        line.ground = line.sign = line.isMarker ? Tone::Emulated : toneOf(event.level());
        break;
    }
    case trace::RecordKind::Packet:
        if (record.frame.size() >= 2) {
            const auto [source, destination] = decode::remoteEnds(m_dissection);
            if ((source || destination) && !std::exchange(m_hasShownRoutedDevice, true))
                Q_EMIT routedDeviceShown();
            cells[From] = decode::bacnet::Address{record.source(), source}.describe(m_style.names);
            cells[To] = decode::bacnet::Address{record.destination(), destination}.describe(m_style.names);
        }
        line.role = decode::roleOf(m_dissection);
        cells[Length] = QString::number(record.data().size());
        if (m_dissection.damage() != decode::Damage::None)
            line.sign = Tone::Warning;
        break;
    }
    const auto rule = std::ranges::find_if(
        m_style.colouring, [this](const ColouringRule& each) { return each.filter.matches(m_dissection); });
    if (rule != m_style.colouring.end()) {
        line.ground = rule->tone;
        line.rule = Tr::tr("Colouring rule: %1").arg(printable(rule->name));
    }
}

int PacketModel::alignmentOf(int column) const
{
    const bool named = (column == From || column == To) && !m_style.names.empty();
    const bool words = named || column == Protocol || column >= Summary;
    return int(Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight));
}

QIcon PacketModel::signAt(const Line& line)
{
    if (line.isMarker)
        return icon("mark-note", Tone::Emulated);
    if (line.sign)
        return signOf(*line.sign);
    if (line.hasComment)
        return icon("comment", Tone::Accent);
    switch (line.role) {
    case decode::Role::Request: return icon("request", Tone::Accent);
    case decode::Role::Reply: return icon("reply", Tone::Good);
    case decode::Role::Refusal: return icon("reply", Tone::Error);
    case decode::Role::Other: break;
    }
    return blankIcon();
}

QString PacketModel::remarksOn(const Line& line)
{
    if (line.role == decode::Role::Other)
        return line.rule;
    return dotted({line.role == decode::Role::Request ? Tr::tr("Request") : Tr::tr("Reply"), line.rule});
}

QVariant PacketModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Line& line = lineAt(index.row());
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole: return line.cells[column];
    case Qt::TextAlignmentRole: return alignmentOf(column);
    case Qt::ToolTipRole: return plainToolTip((line.cells[column] + '\n' + remarksOn(line)).trimmed());
    case Qt::AccessibleDescriptionRole: return remarksOn(line);
    case Qt::DecorationRole: return column == columnCount() - 1 ? signAt(line) : QVariant();
    case Qt::FontRole: {
        if (line.isMarker && column == columnCount() - 1) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        const std::optional<decode::NamedField> field = fieldOf(column);
        const bool hasBytes =
            field ? field->type() == decode::FieldType::Bytes : column >= Summary && line.showsBytes;
        return hasBytes ? fixedFont() : QVariant();
    }
    case Qt::BackgroundRole: return line.ground ? wash(*line.ground) : QVariant();
    case Qt::ForegroundRole: return column <= Time ? colour(Tone::Muted) : QVariant();
    default: return {};
    }
}

QVariant PacketModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    if (const std::optional<decode::NamedField> field = fieldOf(section))
        return role == Qt::DisplayRole ? field->label() : field->name();
    const std::pair<QString, QString> headings[] = {
        {Tr::tr("No."), Tr::tr("The record's number. Events count too, as in Wireshark.")},
        {headingOf(m_style.timeFormat), titleOf(m_style.timeFormat)},
        {Tr::tr("From"), Tr::tr("The sender's node ID, in decimal")},
        {Tr::tr("To"), Tr::tr("The receiver's node ID, in decimal")},
        {Tr::tr("Protocol"), Tr::tr("The innermost protocol")},
        {Tr::tr("Len"), Tr::tr("Data bytes, without the ARCNET header")},
        {Tr::tr("Summary"), {}},
    };
    const auto& [heading, explanation] = headings[std::min<int>(section, Summary)];
    return role == Qt::DisplayRole ? heading : explanation;
}

} // namespace arcscope::gui
