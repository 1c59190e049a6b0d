// Reads the names of nodes from CSV, as spreadsheets and people write it. docs/formats.md describes it.
#pragma once

#include "core/trace/node_names.h"

namespace arcscope::analysis {

// They throw an input Error that names the file and the line.
trace::NodeNames loadNames(const QString& path);
trace::NodeNames parseNames(const QByteArray& bytes, const QString& fileName);

} // namespace arcscope::analysis
