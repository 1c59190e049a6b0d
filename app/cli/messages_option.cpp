#include "app/cli/messages_option.h"

#include "core/base/tr.h"
#include "core/messages/description_file.h"

namespace arcscope::cli {

void MessagesOption::declare(Options& options)
{
    options.value("--messages", "FILE",
                  Tr::tr("A description of your own messages. Its signals become fields"),
                  [this](const QString& text) {
                      path = text;
                      description = messages::loadDescription(text);
                  });
}

} // namespace arcscope::cli
