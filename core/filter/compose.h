// Writes filters, so that any value comes out as the filter language reads it.
#pragma once

#include "core/decode/dissection.h"

namespace arcscope::filter {

QString nameOf(decode::Field field);

// In double quotes, with escapes.
QString quoted(const QString& text);

// Matches the records that have this value too: arcnet.src == 5
QString testFor(const decode::Dissection& dissection, const decode::Value& value);

// The packets between two nodes, either way.
QString testForPair(arcnet::NodeId one, arcnet::NodeId other);

// Either may be blank. They add parentheses only where the meaning needs them.
QString both(const QString& one, const QString& other);
QString either(const QString& one, const QString& other);
QString opposite(const QString& filter);

} // namespace arcscope::filter
