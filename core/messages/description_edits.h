// Changes to a description, from forms that have the keys of its file. Each gives a new description, or
// throws an input Error. An empty name stands for a new message or signal.
#pragma once

#include "core/messages/description.h"
#include "core/text/toml_file.h"

namespace arcscope::messages {

Description withMessage(const Description& description, const QString& name, const TomlTable::Pairs& form);
Description withSignal(const Description& description, const QString& message, const QString& name,
                       const TomlTable::Pairs& form);

Description withoutMessage(const Description& description, const QString& name);
Description withoutSignal(const Description& description, const QString& message, const QString& name);

} // namespace arcscope::messages
