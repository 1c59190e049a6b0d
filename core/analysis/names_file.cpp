#include "core/analysis/names_file.h"

#include "core/analysis/name_columns.h"
#include "core/base/error.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/platform/small_file.h"
#include "core/text/csv_reader.h"

#include <QRegularExpression>

namespace arcscope::analysis {

namespace {

using text::CsvReader;

constexpr qsizetype largestNamesFile = 4 << 20;
constexpr int maxTitleRows = 1000;

void refuseSpreadsheet(const QByteArray& bytes, const QString& fileName)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is a spreadsheet's own file.").arg(fileName),
                    Tr::tr("Save it as CSV."));
    }
}

struct TypedAddress {
    arcnet::NodeId id;
    QString network; // BACnet's number, if it was given
};

// "5" or "2401:5". A spreadsheet may turn the first into 5.0 or 5,00, and the second into the time
// 2401:05:00.
TypedAddress addressIn(const QString& cell)
{
    static const QRegularExpression withNetwork(R"(\A(\d{1,5}) *[:：] *(\w+)(?::00)?\z)");
    static const QRegularExpression zeroDecimals(R"([.,]0{1,2}\z)");
    QString address = oneLine(cell);
    if (const QRegularExpressionMatch parts = withNetwork.match(address); parts.hasMatch())
        return {arcnet::parseNodeId(parts.captured(2)), parts.captured(1)};
    return {arcnet::parseNodeId(address.remove(zeroDecimals))};
}

// "10.0.0.5:47808", "1:10.0.0.5", "0A:00:00:05:BA:C0" or "0A000005BAC0"
bool isIpOrEthernetAddress(const QString& cell)
{
    static const QRegularExpression pattern(
        R"(\A(?:\d{1,5}:)?(?:\d{1,3}(?:\.\d{1,3}){3}(?::\w+)?|(?:0x)?(?:[[:xdigit:]]{2}[:. -]?){6})\z)");
    return cell.size() >= 7 && cell.contains(pattern);
}

bool startsWithDigit(const QString& cell)
{
    return !cell.isEmpty() && cell.front().isDigit();
}

// Takes off the apostrophe that keeps a spreadsheet from running text as a formula.
QString labelIn(const QString& cell)
{
    const bool isGuarded = cell.size() > 1 && cell[0] == '\'' && QStringView(u"=+-@").contains(cell[1]);
    return oneLine(isGuarded ? cell.mid(1) : cell);
}

// Gives the columns, and moves the reader to just before the first node. Without headings that are known,
// they are ID, name and segment, from the first row that starts with a number.
std::optional<NameColumns> takeHeadings(CsvReader& reader, const text::NoteHandler& note)
{
    std::optional<CsvReader> beforeNumbers;
    qsizetype firstColumn = 0;
    CsvReader before = reader;
    for (int count = 0; count <= maxTitleRows && reader.next(); ++count) {
        const QStringList& row = reader.cells();
        if (const std::optional<NameColumns> columns = nameColumnsIn(row))
            return columns;
        if (beforeNumbers)
            continue;
        firstColumn = std::ranges::find_if_not(row, &QString::isEmpty) - row.begin();
        if (firstColumn + 1 < row.size() && startsWithDigit(row[firstColumn]))
            beforeNumbers = before;
        else
            before = reader;
    }
    if (!beforeNumbers)
        return std::nullopt;
    reader = *beforeNumbers;
    if (const QString heading = reader.cells().value(firstColumn); isInstanceHeading(heading)) {
        note(reader.place() + ": "
             + Tr::tr("No column is headed MAC, Address or Node ID, so \"%1\" was taken for the node ID. "
                      "A BACnet device instance is usually another number.")
                   .arg(heading));
    }
    return NameColumns{firstColumn, firstColumn + 1, firstColumn + 2};
}

// Gathers the rows below the headings.
class NameRows {
public:
    explicit NameRows(NameColumns columns)
        : m_columns(columns)
    {
    }

    void add(const QStringList& row, int line)
    {
        const QString cell = row.value(m_columns.id);
        if (cell.isEmpty() || cell.compare(u"total", Qt::CaseInsensitive) == 0)
            return;
        const trace::NodeLabel label{
            labelIn(row.value(m_columns.name)), labelIn(row.value(m_columns.segment)),
            labelIn(row.value(m_columns.location)), labelIn(row.value(m_columns.notes))};
        const bool isRemark = label.name.isEmpty() && label.segment.isEmpty() && !hasPlace(cell, label)
            && !(startsWithDigit(cell) && row.size() == 1);
        if (isRemark || (!startsWithDigit(cell) && nameColumnsIn(row)))
            return;
        if (isIpOrEthernetAddress(cell)) {
            ++m_foreignRows;
            return;
        }
        TypedAddress address = parsedAddress(cell);
        if (address.network.isEmpty())
            address.network = oneLine(row.value(m_columns.network));
        if (const auto earlier = m_seen.find(address.id); earlier == m_seen.end()) {
            m_seen[address.id] = {line, address.network};
            if (label != trace::NodeLabel())
                m_names.set(address.id, label);
        } else if (m_names.name(address.id) != label.name || m_names.segment(address.id) != label.segment) {
            throw conflict(address, earlier->second);
        }
    }

    const trace::NodeNames& names() const { return m_names; }
    int foreignRows() const { return m_foreignRows; }

    QStringList networks() const
    {
        QStringList all;
        for (const auto& [id, seen] : m_seen) {
            if (!seen.network.isEmpty() && !all.contains(seen.network))
                all << seen.network;
        }
        return all;
    }

private:
    struct Seen {
        int line = 0;
        QString network;
    };

    // A node may have a location and no name. Any other row without a name is passed over.
    bool hasPlace(const QString& cell, const trace::NodeLabel& label) const
    {
        const arcnet::NodeId id(std::uint8_t(cell.toUInt()));
        return !(label.location + label.notes).isEmpty() && id.toString() == cell && !id.isBroadcast()
            && !m_seen.contains(id);
    }

    // A list of points repeats the address of each device many times.
    TypedAddress parsedAddress(const QString& cell)
    {
        constexpr std::size_t maxRemembered = 4096;
        if (const auto known = m_addresses.find(cell); known != m_addresses.end())
            return known->second;
        if (m_addresses.size() == maxRemembered)
            m_addresses.clear();
        return m_addresses.emplace(cell, addressIn(cell)).first->second;
    }

    static Error conflict(const TypedAddress& address, const Seen& earlier)
    {
        const bool isElsewhere =
            !address.network.isEmpty() && !earlier.network.isEmpty() && address.network != earlier.network;
        return {
            Error::Kind::Input,
            Tr::tr("Node %1 is named differently on line %2.").arg(address.id.toString()).arg(earlier.line),
            isElsewhere ? Tr::tr("The two are on networks %1 and %2. Keep only the rows of the network that "
                                 "you are looking at.")
                              .arg(earlier.network, address.network)
                        : Tr::tr("Keep one of the two, or check whether two nodes share that ID.")};
    }

    NameColumns m_columns;
    trace::NodeNames m_names;
    int m_foreignRows = 0;
    std::map<arcnet::NodeId, Seen> m_seen;
    std::map<QString, TypedAddress> m_addresses;
};

} // namespace

trace::NodeNames loadNames(const QString& path)
{
    return parseNames(readNamesFile(path), path);
}

QByteArray readNamesFile(const QString& path)
{
    QByteArray bytes = platform::readSmallFile(path, largestNamesFile);
    refuseSpreadsheet(bytes, path);
    return bytes;
}

trace::NodeNames parseNames(const QByteArray& bytes, const QString& fileName, const text::Encoding* encoding,
                            const text::NoteHandler& note)
{
    refuseSpreadsheet(bytes, fileName);
    const text::DecodedText decoded = text::decode(bytes, fileName, encoding);
    if (!decoded.note.isEmpty())
        note(decoded.note);

    CsvReader reader(decoded.text, fileName);
    const std::optional<NameColumns> columns = takeHeadings(reader, note);
    if (!columns && reader.next()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 has neither headings nor a node in its first %2 rows.")
                        .arg(fileName, QString::number(maxTitleRows)),
                    Tr::tr("It needs the columns ID and Name, and may have Segment."));
    }
    NameRows rows(columns.value_or(NameColumns()));
    while (reader.next()) {
        try {
            rows.add(reader.cells(), reader.line());
        } catch (const Error& error) {
            throw error.at(reader.place());
        }
    }
    if (rows.foreignRows() > 0) {
        note(Tr::tr("%1: %Ln row(s) with an IP or Ethernet address were left out.", nullptr,
                    rows.foreignRows())
                 .arg(fileName));
    }
    if (rows.names().empty()) {
        throw Error(Error::Kind::Input, Tr::tr("%1 names no node.").arg(fileName),
                    Tr::tr("It needs the columns ID and Name, and may have Segment."));
    }
    if (const QStringList networks = rows.networks(); networks.size() > 1) {
        note(Tr::tr("%1 lists devices of several networks: %2. All were taken for nodes of this one.")
                 .arg(fileName, oneLine(networks.join(", "))));
    }
    return rows.names();
}

} // namespace arcscope::analysis
