#include "core/analysis/name_columns.h"

#include <QRegularExpression>

namespace arcscope::analysis {

namespace {

// "MAC Address (dec)" gives "macaddress". Nothing for a cell that cannot be a heading.
QString bareHeading(const QString& cell)
{
    constexpr qsizetype longestHeading = 80;
    if (cell.isEmpty() || cell.size() > longestHeading || cell.front().isDigit())
        return {};
    QString bare;
    int depth = 0;
    for (const QChar c : cell.normalized(QString::NormalizationForm_KC)) {
        if (c == '(' || c == '[')
            ++depth;
        else if (c == ')' || c == ']')
            depth = std::max(depth - 1, 0);
        else if (depth == 0 && c.isLetterOrNumber())
            bare += c.toLower();
    }
    return bare;
}

// The known headings are in order of preference.
qsizetype columnHeaded(const QStringList& headings, const QStringList& known)
{
    for (const QString& heading : known) {
        if (const qsizetype column = headings.indexOf(heading); column >= 0)
            return column;
    }
    return -1;
}

// Beside a MAC address, "ID" is more likely a row's number or a device instance.
qsizetype addressColumn(const QStringList& headings)
{
    static const QStringList certain{
        "nodeid",    "arcnetid",         "arcnetaddress", "nodeaddress",  "nodenumber",    "nodeno",
        "mac",       "macaddress",       "macaddr",       "macid",        "macadresse",    "adressemac",
        "arcnetmac", "arcnetmacaddress", "arcnetnode",    "arcnetnodeid", "arc156address", "arc156mac",
        "bacnetmac", "bacnetmacaddress", "devicemac",     "networkmac",   "netmac",        "macアドレス",
        "mac地址",   "macадрес",         "ノードid",      "节点id"};
    static const QStringList likely{"id",
                                    "node",
                                    "address",
                                    "addr",
                                    "station",
                                    "knoten",
                                    "adresse",
                                    "bacnetaddress",
                                    "deviceaddress",
                                    "controlleraddress",
                                    "moduleaddress",
                                    "stationaddress",
                                    "networkaddress",
                                    "ノード",
                                    "アドレス",
                                    "节点",
                                    "地址",
                                    "узел",
                                    "адрес"};
    const qsizetype column = columnHeaded(headings, certain);
    return column >= 0 ? column : columnHeaded(headings, likely);
}

qsizetype nameColumn(const QStringList& headings)
{
    static const QStringList known{
        "name",          "nodename",       "devicename", "displayname", "objectname", "deviceobjectname",
        "equipmentname", "controllername", "label",      "description", "device",     "equipment",
        "controller",    "bezeichnung",    "nom",        "gerätename",  "nombre",     "名称",
        "名前",          "機器名",         "设备名称",   "имя",         "название",   "наименование"};
    static const QRegularExpression otherName(
        "^(?!vendor|manufacturer|model|product|segment|network|site|file|user).+name$");
    const qsizetype column = columnHeaded(headings, known);
    return column >= 0 ? column : headings.indexOf(otherName);
}

} // namespace

std::optional<NameColumns> nameColumnsIn(const QStringList& row)
{
    static const QStringList segments{"segment",  "segmentlabel", "segmentname", "hub",  "trunk",
                                      "location", "panel",        "セグメント",  "网段", "сегмент"};
    static const QStringList networks{"network", "networknumber", "networkno", "net", "bacnetnetwork"};
    static const QStringList locations{"location", "room", "standort", "ort",
                                       "raum",     "場所", "設置場所", "位置"};
    static const QStringList notes{"notes",   "note",      "remarks", "comment", "comments",
                                   "notizen", "bemerkung", "備考",    "备注"};
    if (row.size() < 2)
        return std::nullopt;
    QStringList headings;
    for (const QString& cell : row)
        headings << bareHeading(cell);
    const qsizetype id = addressColumn(headings);
    if (id < 0)
        return std::nullopt;
    NameColumns columns{id,
                        nameColumn(headings),
                        columnHeaded(headings, segments),
                        columnHeaded(headings, networks),
                        columnHeaded(headings, locations),
                        columnHeaded(headings, notes)};
    if (columns.location == columns.segment)
        columns.location = -1;
    return columns.name >= 0 || columns.segment >= 0 ? std::optional(columns) : std::nullopt;
}

bool isInstanceHeading(const QString& cell)
{
    const QString heading = bareHeading(cell);
    return heading.contains(u"instan") || heading == u"deviceid";
}

} // namespace arcscope::analysis
