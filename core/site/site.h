// A customer's network, and all that the user knows of it. It is a folder that holds no path to anything
// outside, so it can be moved or copied to a colleague. docs/sites.md describes the files.
#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/report/report_details.h"
#include "core/trace/output_guard.h"

#include <QMap>

namespace arcscope::site {

struct Site {
    QString folder; // absolute

    QString name;
    QString customer;
    QString address;
    QString notes;

    trace::NodeNames names;
    analysis::Thresholds thresholds;
    std::optional<analysis::Baseline> baseline; // without names of its own
    QString messages;                           // the name of a description in the folder
    QMap<QString, QString> connection;          // the source's options as they are typed, by their keys
    QMap<QString, QString> visitNotes;          // by the name of the visit's file
    QStringList comments;                       // that someone wrote into the file

    QString title() const; // its name, or else the folder's
    QString filePath() const;
    QString visitsFolder() const;
    QString messagesPath() const; // empty when it has no description

    // Also takes the baseline's names, for the nodes that the site has no label for.
    void setBaseline(std::optional<analysis::Baseline> newBaseline);

    // For judging a trace as one of this site. Throws an input Error when the description cannot be read.
    analysis::FileSettings settings() const;

    void fillIn(analysis::ReportDetails& details) const;

    // Its connection, baseline, description and thresholds, as pairs of a label and a value.
    std::vector<std::pair<QString, QString>> summary() const;

    trace::InputFiles files() const; // which no output may replace

    bool operator==(const Site&) const = default;
};

} // namespace arcscope::site
