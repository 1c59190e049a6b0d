#include "core/analysis/report/html_parts.h"

#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/version.h"

namespace arcscope::analysis::html {

namespace {

constexpr auto styleSheet = R"(
body { font-family: sans-serif; font-size: 10pt; color: #1c232b; background: #ffffff; }
h1 { font-size: 17pt; margin-bottom: 2px; }
h2 { font-size: 13pt; margin-top: 20px; margin-bottom: 6px; break-after: avoid; }
p, li, td { overflow-wrap: break-word; }
p { margin-top: 5px; margin-bottom: 5px; }
ul, ol { margin-top: 3px; margin-bottom: 3px; }
table { border-collapse: collapse; }
table.list { margin-top: 6px; margin-bottom: 14px; }
tr, svg { break-inside: avoid; }
th { color: #5c6773; font-weight: normal; }
th, td.cell { font-size: 9pt; padding: 3px 6px; border-bottom: 1px solid #d3d6da; }
td.label { color: #5c6773; padding: 2px 16px 2px 0; }
td.value { padding: 2px 0; }
td.line { font-size: 9pt; color: #5c6773; border-top: 1px solid #5c6773; padding-top: 3px; }
.muted { color: #5c6773; }
svg { max-width: 100%; height: auto; display: block; margin: 6px auto; }
)";

constexpr auto browserStyle = R"(body { max-width: 880px; margin: 24px auto; padding: 0 16px; }
img { max-width: 220px; max-height: 72px; }
h1.part { margin-top: 56px; }
@page { size: %1; margin: 16mm; }
)";

} // namespace

QString escaped(const QString& text)
{
    return printableMessage(text, LineBreaks::None).toHtmlEscaped();
}

QString element(const char* tag, const QString& text, const char* attributes)
{
    return QString("<%1%2>%3</%1>\n").arg(tag, attributes, escaped(text));
}

QString bullets(const QStringList& lines)
{
    QString markup;
    for (const QString& line : lines)
        markup += element("li", line);
    return markup.isEmpty() ? markup : "<ul>\n" + markup + "</ul>\n";
}

QString panel(Ink ink, const QString& word, const QString& lead, const char* size, const QString& body)
{
    return QString(
               R"(<table width="100%" cellspacing="0" style="margin-top: 10px"><tr><td width="5" bgcolor="%1"></td>)"
               R"(<td bgcolor="#f5f6f8" style="padding: 6px 12px"><p><b style="font-size: %2; color: %1">%3:</b> )"
               "<b style=\"font-size: %2\">%4</b></p>\n%5</td></tr></table>\n")
        .arg(paperColourText(ink), size, escaped(word), escaped(lead), body);
}

QString muted(const QString& text)
{
    return element("p", text, R"( class="muted")");
}

QString paragraphs(const QString& text)
{
    QString markup;
    for (const QString& line : text.split('\n')) {
        if (!line.trimmed().isEmpty())
            markup += element("p", line.trimmed());
    }
    return markup;
}

QString coloured(Ink ink, const QString& text)
{
    return QString(R"(<b style="color: %1">%2</b>)").arg(paperColourText(ink), escaped(text));
}

QString tableOfMarkup(const std::vector<Heading>& headings, const std::vector<QStringList>& rows)
{
    QString markup = "<table class=\"list\" width=\"100%\" cellspacing=\"0\"><thead><tr>\n";
    for (const Heading& heading : headings)
        markup += element("th", heading.text,
                          heading.numeric    ? R"( align="right")"
                              : heading.wide ? R"( align="left" width="78%")"
                                             : R"( align="left")");
    markup += "</tr></thead>\n";
    for (const QStringList& row : rows) {
        markup += "<tr>";
        for (qsizetype i = 0; i < row.size(); ++i) {
            markup += QString(R"(<td class="cell" valign="top"%1>%2</td>)")
                          .arg(headings[i].numeric        ? R"( align="right" nowrap)"
                                   : headings[i].unbroken ? " nowrap"
                                                          : "",
                               row[i])
                + '\n';
        }
        markup += "</tr>\n";
    }
    return markup + "</table>\n";
}

QString table(const std::vector<Heading>& headings, std::vector<QStringList> rows)
{
    for (QStringList& row : rows)
        std::ranges::transform(row, row.begin(), escaped);
    return tableOfMarkup(headings, rows);
}

QString factTable(const LabelledValues& rows)
{
    QString markup = "<table cellspacing=\"0\">\n";
    for (const auto& [label, value] : rows) {
        if (!value.isEmpty())
            markup += "<tr>" + element("td", label, R"( class="label" valign="top" nowrap)")
                + element("td", value, R"( class="value")") + "</tr>\n";
    }
    return markup + "</table>\n";
}

QString letterhead(const QString& heading, const ReportDetails& details, const LabelledValues& more)
{
    LabelledValues facts{
        {Tr::tr("Site"), printable(details.site)},
        {Tr::tr("Customer"), printable(details.customer)},
        {Tr::tr("Address", "of a building"), printable(details.address)},
        {Tr::tr("Technician"), dotted({printable(details.technician), printable(details.company)})}};
    facts.insert(facts.end(), more.begin(), more.end());
    const Logo& logo = details.logo;
    QString picture;
    if (!logo.bytes.isEmpty()) {
        const QString size = logo.size.isValid()
            ? QString(R"( width="%1" height="%2")").arg(logo.size.width()).arg(logo.size.height())
            : QString();
        picture = QString(R"(<td align="right" valign="top"><img alt="" src="data:%1;base64,%2"%3></td>)")
                      .arg(logo.type, QString::fromLatin1(logo.bytes.toBase64()), size);
    }
    return R"(<table width="100%" cellspacing="0"><tr><td valign="middle">)" + element("h1", heading)
        + "</td>" + picture + "</tr></table>\n<hr>\n" + factTable(facts);
}

QString document(const QString& heading, const ReportDetails& details, const QString& body, bool isForBrowser)
{
    const QString paper = details.paper == Paper::Letter ? "letter" : "A4";
    return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width\">\n"
        + element("title", details.title(heading)) + "<style>" + styleSheet
        + (isForBrowser ? QString(browserStyle).arg(paper) : QString()) + "</style></head>\n<body>\n" + body
        + (isForBrowser ? muted(Tr::tr("Made by Arcscope %1.").arg(version())) : QString())
        + "</body></html>\n";
}

} // namespace arcscope::analysis::html
