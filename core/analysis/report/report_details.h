// What the user adds to a report, and chooses about it.
#pragma once

#include <QByteArray>
#include <QSize>
#include <QString>

#include <array>
#include <set>

namespace arcscope::analysis {

enum class Paper : std::uint8_t { A4, Letter };

// The parts that follow the customer's page, in their order.
enum class Section : std::uint8_t { Evidence, Charts, Map, Nodes, IncidentLog, Method };
inline constexpr std::array allSections{Section::Evidence, Section::Charts,      Section::Map,
                                        Section::Nodes,    Section::IncidentLog, Section::Method};

QString keyword(Section section); // "findings", as typed and stored
QString title(Section section);

struct Logo {
    QByteArray bytes;
    QString type; // "image/png"
    QSize size;   // on the page. Without one, a browser fits it in
};

// Takes PNG or JPEG. Throws an input Error.
Logo loadLogo(const QString& path);

struct ReportDetails {
    QString subject; // what was measured, such as the trace's name, without a folder
    QString site;
    QString customer;
    QString address;
    QString technician;
    QString company;
    QString remarks; // the technician's own recommendations, a paragraph to a line
    Logo logo;
    Paper paper = Paper::A4;
    std::set<Section> leftOut;

    QString title(const QString& heading) const; // of the document
};

} // namespace arcscope::analysis
