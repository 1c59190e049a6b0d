// The pieces that reports are made of. They take plain text unless they say otherwise, and give the HTML that
// both a browser and Qt's own text layout understand.
#pragma once

#include "core/analysis/report/canvas.h"
#include "core/analysis/report/report_details.h"

#include <QStringList>

#include <vector>

namespace arcscope::analysis::html {

using LabelledValues = std::vector<std::pair<QString, QString>>;

QString escaped(const QString& text);
QString element(const char* tag, const QString& text, const char* attributes = "");
QString muted(const QString& text);
QString paragraphs(const QString& text); // one for each line
QString coloured(Ink ink, const QString& text);
QString bullets(const QStringList& lines);

// A block with a bar of colour down its side, led by a word that says what the colour means. The body is
// HTML.
QString panel(Ink ink, const QString& word, const QString& lead, const char* size, const QString& body);

struct Heading {
    QString text;
    bool numeric = false;
    bool unbroken = false;
    bool wide = false; // it takes most of the page
};

QString table(const std::vector<Heading>& headings, std::vector<QStringList> rows);
QString tableOfMarkup(const std::vector<Heading>& headings, const std::vector<QStringList>& rows);
QString factTable(const LabelledValues& rows); // without those that have no value

// The top of the first page: the heading, the logo, the site, the technician and whatever more is given.
QString letterhead(const QString& heading, const ReportDetails& details, const LabelledValues& more = {});

// The body is HTML.
QString document(const QString& heading, const ReportDetails& details, const QString& body,
                 bool isForBrowser);

} // namespace arcscope::analysis::html
