#include "core/site/site_file.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/text/toml_file.h"

#include <QRegularExpression>

namespace arcscope::site {

namespace {

constexpr qint64 siteFormat = 1;
constexpr qint64 highestDeviceInstance = 4'194'303;

// A site from a colleague must not lead to a file elsewhere on this PC.
QString nameInFolder(const QString& name)
{
    if (name.contains('/') || name.contains('\\') || name.contains(':') || name == "." || name == "..") {
        throw Error(Error::Kind::Input,
                    Tr::tr("\"%1\" is not the name of a file in the site's folder.").arg(name),
                    Tr::tr("Copy the file there, and write its name without a folder."));
    }
    return name;
}

arcnet::NodeSet nodesIn(const TomlTable& table, const QString& key)
{
    arcnet::NodeSet nodes;
    for (const arcnet::NodeSet& some : table.list(key, arcnet::parseNodeSet))
        nodes |= some;
    return nodes;
}

// For the values of pairs(), which are read after the table has handed them out.
void readPairs(const TomlTable& table, const QString& key,
               const std::function<void(const QString& name, const QString& value)>& read)
{
    for (const auto& [name, value] : table.pairs(key)) {
        try {
            read(name, value);
        } catch (const Error& error) {
            table.refuse(key, name + ": " + error.message(), error.remedy());
        }
    }
}

void readNode(const TomlTable& table, trace::NodeNames& names)
{
    table.allowOnly({"id", "name", "segment", "location", "notes"});
    const arcnet::NodeId id = table.require("id", arcnet::parseNodeId, "5");
    if (names.all().contains(id))
        table.refuse("id", Tr::tr("Node %1 is listed twice.").arg(id.toString()),
                     Tr::tr("Keep one of the two."));
    names.set(id, {table.text("name"), table.text("segment"), table.text("location"), table.text("notes")});
}

analysis::Baseline readBaseline(const TomlTable& table)
{
    table.allowOnly({"title", "mapped", "nodes", "also_seen", "devices"});
    analysis::Baseline baseline{.title = oneLine(table.text("title")),
                                .mapped = table.get("mapped", typed::boolean).value_or(true),
                                .expected = nodesIn(table, "nodes")};
    if (baseline.expected.empty())
        table.refuse("nodes", Tr::tr("The baseline has no nodes."),
                     Tr::tr("For example: %1").arg(R"(nodes = "1, 5, 10-14")"));
    if (baseline.title.isEmpty())
        baseline.title = "site.toml";
    baseline.known = baseline.expected | nodesIn(table, "also_seen");
    readPairs(table, "devices", [&](const QString& node, const QString& instance) {
        baseline.devices[arcnet::parseNodeId(node)] =
            std::uint32_t(typed::integer(instance, 0, highestDeviceInstance));
    });
    return baseline;
}

void readSettings(const TomlTable& file, Site& site)
{
    readPairs(file, "thresholds", [&](const QString& name, const QString& value) {
        applyThreshold(site.thresholds, name + '=' + value);
    });
    readPairs(file, "connection", [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            site.connection[name.toLower()] = value;
    });
    for (const TomlTable& table : file.tables("baseline")) {
        if (site.baseline)
            table.refuse({}, Tr::tr("A site has only one baseline."));
        site.baseline = readBaseline(table);
    }
}

class TomlLines {
public:
    void open(const QString& header) { m_lines << QString() << header; }
    void add(const QString& line) { m_lines << line; }

    void text(const QString& key, const QString& value)
    {
        static const QRegularExpression bare(R"(\A[a-z0-9_-]+\z)");
        if (!value.isEmpty())
            m_lines << (key.contains(bare) ? key : tomlString(key)) + " = " + tomlString(value);
    }

    QByteArray bytes() const { return (m_lines.join('\n') + '\n').toUtf8(); }

private:
    QStringList m_lines;
};

void writeBaseline(TomlLines& lines, const analysis::Baseline& baseline)
{
    lines.open("[baseline]");
    lines.text("title", baseline.title);
    lines.add(baseline.mapped ? "mapped = true" : "mapped = false");
    lines.text("nodes", baseline.expected.toString());
    lines.text("also_seen", (baseline.known - baseline.expected).toString());
    QStringList devices;
    for (const auto& [id, instance] : baseline.devices)
        devices << id.toString() + " = " + QString::number(instance);
    if (!devices.isEmpty())
        lines.add("devices = { " + devices.join(", ") + " }");
}

} // namespace

Site parseSite(const QByteArray& text, const QString& fileName)
{
    const TomlTable file = TomlTable::parse(text, fileName);
    file.checkFormat(siteFormat);
    file.allowOnly({"format", "name", "customer", "address", "notes", "messages", "connection", "thresholds",
                    "baseline", "node", "visit"});
    Site site{.name = oneLine(file.text("name")),
              .customer = oneLine(file.text("customer")),
              .address = oneLine(file.text("address")),
              .notes = file.text("notes"),
              .messages = file.get("messages", nameInFolder).value_or(QString()),
              .comments = file.comments()};
    readSettings(file, site);
    for (const TomlTable& table : file.tables("node"))
        readNode(table, site.names);
    for (const TomlTable& table : file.tables("visit")) {
        table.allowOnly({"file", "note"});
        const QString name = table.require("file", std::identity(), R"("monday.pcapng")");
        if (const QString note = oneLine(table.text("note")); !name.isEmpty() && !note.isEmpty())
            site.visitNotes[name] = note;
    }
    for (const char* key : {"connection", "thresholds", "baseline", "node", "visit"}) {
        for (const TomlTable& table : file.tables(key))
            site.comments << table.comments();
    }
    return site;
}

QByteArray toToml(const Site& site)
{
    TomlLines lines;
    for (const QString& comment : site.comments)
        lines.add(comment);
    lines.add("format = " + QString::number(siteFormat));
    lines.text("name", site.name);
    lines.text("customer", site.customer);
    lines.text("address", site.address);
    lines.text("notes", site.notes);
    lines.text("messages", site.messages);
    if (!site.connection.isEmpty())
        lines.open("[connection]");
    for (const auto& [key, value] : site.connection.asKeyValueRange())
        lines.text(key, value);
    if (site.thresholds != analysis::Thresholds())
        lines.open("[thresholds]");
    for (const QString& assignment : changedThresholds(site.thresholds))
        lines.text(assignment.section('=', 0, 0), assignment.section('=', 1));
    if (site.baseline)
        writeBaseline(lines, *site.baseline);
    for (const auto& [id, label] : site.names.all()) {
        lines.open("[[node]]");
        lines.add("id = " + id.toString());
        lines.text("name", label.name);
        lines.text("segment", label.segment);
        lines.text("location", label.location);
        lines.text("notes", label.notes);
    }
    for (const auto& [name, note] : site.visitNotes.asKeyValueRange()) {
        if (!note.isEmpty()) {
            lines.open("[[visit]]");
            lines.text("file", name);
            lines.text("note", note);
        }
    }
    return lines.bytes();
}

} // namespace arcscope::site
