#include "app/cli/names_option.h"

#include "core/analysis/names_file.h"
#include "core/base/tr.h"

namespace arcscope::cli {

void NamesOption::declare(Options& options)
{
    options.value("--names", "FILE",
                  Tr::tr("The nodes' names: CSV with the columns ID, Name and perhaps Segment"),
                  [this](const QString& text) {
                      path = text;
                      names = analysis::loadNames(text);
                  });
}

} // namespace arcscope::cli
