// Reads the values that several tables of a scenario file have in common.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/time.h"
#include "core/base/typed.h"
#include "core/text/toml_file.h"

namespace arcscope::emulator {

inline auto integerIn(qint64 minimum, qint64 maximum)
{
    return [=](const QString& text) { return typed::integer(text, minimum, maximum); };
}

// Each [[key]]. Refuses one too many.
std::vector<TomlTable> tablesUpTo(std::size_t maximum, const TomlTable& file, const QString& key);

// Refuses the key unless the ID is among those present.
void requireNode(const TomlTable& table, const QString& key, arcnet::NodeId id,
                 const arcnet::NodeSet& present);

// The key "nodes", as in [5, 6] or "10-14".
arcnet::NodeSet readNodeSet(const TomlTable& table);

} // namespace arcscope::emulator
