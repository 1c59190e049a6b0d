#include "app/cli/site_options.h"

#include "core/analysis/names_file.h"
#include "core/base/tr.h"
#include "core/site/site_folder.h"

namespace arcscope::cli {

// Handlers run in the order in which they are declared, so the other options override the site.
void SiteOptions::declare(Options& options, MessagesOption* messages)
{
    options.value("--site", "FOLDER",
                  Tr::tr("Use a site's names, segments, thresholds, messages and baseline"),
                  [this, messages](const QString& text) {
                      site = site::loadSite(text);
                      names = site->names;
                      if (messages)
                          messages->description = site->settings().decodeAs.messages;
                  });
    options.value("--names", "FILE",
                  Tr::tr("The nodes' names: CSV with the columns ID, Name and perhaps Segment"),
                  [this](const QString& text) {
                      namesPath = text;
                      names.merge(analysis::loadNames(text).completedFrom(names));
                  });
    if (messages)
        messages->declare(options);
}

trace::InputFiles SiteOptions::inputs() const
{
    return (site ? site->files() : trace::InputFiles()).add(trace::InputFiles::Role::Names, namesPath);
}

} // namespace arcscope::cli
