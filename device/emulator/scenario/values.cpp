#include "device/emulator/scenario/values.h"

#include "core/base/tr.h"

namespace arcscope::emulator {

std::vector<TomlTable> tablesUpTo(std::size_t maximum, const TomlTable& file, const QString& key)
{
    std::vector<TomlTable> tables = file.tables(key);
    if (tables.size() > maximum)
        tables[maximum].refuse({},
                               Tr::tr("A scenario may have [[%1]] %2 times at most.").arg(key).arg(maximum));
    return tables;
}

void requireNode(const TomlTable& table, const QString& key, arcnet::NodeId id,
                 const arcnet::NodeSet& present)
{
    if (!present.contains(id)) {
        table.refuse(key, Tr::tr("There is no node %1.").arg(id.toString()),
                     present.empty() ? Tr::tr("Add a [[node]] with id = %1.").arg(id.toString())
                                     : Tr::tr("The nodes are: %1.").arg(present.toString()));
    }
}

arcnet::NodeSet readNodeSet(const TomlTable& table)
{
    arcnet::NodeSet nodes;
    for (const arcnet::NodeSet& part : table.list("nodes", arcnet::parseNodeSet)) {
        for (const arcnet::NodeId id : part.ids())
            nodes.insert(id);
    }
    return nodes;
}

} // namespace arcscope::emulator
