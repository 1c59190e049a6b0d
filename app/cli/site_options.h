// The options --site and --names, as every command has them.
#pragma once

#include "app/cli/messages_option.h"
#include "core/site/site.h"

namespace arcscope::cli {

struct SiteOptions {
    std::optional<site::Site> site;
    QString namesPath;      // empty when it was not given
    trace::NodeNames names; // the site's, and over them the file's

    // Also declares --messages if there is a place for it. The site's description goes there without that.
    void declare(Options& options, MessagesOption* messages = nullptr);

    trace::InputFiles inputs() const;
};

} // namespace arcscope::cli
