#include "app/cli/names_option.h"

#include "core/analysis/names_file.h"
#include "core/base/tr.h"
#include "core/platform/file.h"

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

void NamesOption::protectFrom(const QString& output) const
{
    if (!path.isEmpty() && !output.isEmpty() && platform::File::isSame(output, path))
        throw Error(Error::Kind::Input, Tr::tr("%1 is the file of names.").arg(output),
                    Tr::tr("Choose another name."));
}

} // namespace arcscope::cli
