// Distinguishes a capture that a crash or a power cut interrupted from one that ended normally.
// While a capture runs, a small locked file names it. A mark that nobody has locked was left behind.
#pragma once

#include "core/platform/file.h"

#include <QStringList>

#include <optional>

namespace arcscope::trace {

class CaptureMark {
public:
    // The path is that of a file or a set. A capture matters more than its mark, so this never throws.
    explicit CaptureMark(const QString& capture);
    ~CaptureMark();

    // Makes it outlast a power cut. That waits for the disk, so it is not for the window's thread.
    void sync();

private:
    std::optional<platform::File> m_file;
};

struct MarkedCaptures {
    QStringList running; // in this program or another
    QStringList interrupted;
    QStringList problems; // for people: marks that could not be read
};

MarkedCaptures markedCaptures();

// Call it once the user has dealt with the capture. Only the mark is removed.
void forgetInterruption(const QString& capture);

} // namespace arcscope::trace
