#include "app/cli/device_options.h"

#include "core/base/tr.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

void declareDeviceOptions(Options& options, source::SourceOptions& target)
{
    options.value("-d,--device", "DEVICE",
                  Tr::tr("One of: %1. The default is emu, the demo").arg(providers::nameForms()),
                  [&](const QString& text) { target.device = text; });

    // Handlers run in the order in which they are declared.
    for (const source::Option& option : providers::allOptions()) {
        if (option.flag)
            options.flag(option.name, option.help, target.*option.flag);
        else
            options.value(option.name, option.placeholder, option.help,
                          [&target, set = option.set](const QString& text) { set(target, text); });
    }
}

} // namespace arcscope::cli
