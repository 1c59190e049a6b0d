// Reads the names of nodes from CSV, as spreadsheets and people write it. docs/formats.md describes it.
// Each function throws an input Error that names the file and the line.
#pragma once

#include "core/text/decoding.h"
#include "core/text/reading_notes.h"
#include "core/trace/node_names.h"

namespace arcscope::analysis {

trace::NodeNames loadNames(const QString& path);

// The two halves of that. What had to be assumed goes to `note`.
QByteArray readNamesFile(const QString& path);
trace::NodeNames parseNames(const QByteArray& bytes, const QString& fileName,
                            const text::Encoding* encoding = text::namedEncoding(),
                            const text::NoteHandler& note = text::postNote);

} // namespace arcscope::analysis
