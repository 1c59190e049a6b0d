// Joins the files of a rotated set. So that it can stand alone, each opens by restating the settings, the
// names and the map. After the file before it those events say nothing new, and are left out.
#pragma once

#include "core/trace/record.h"

#include <QByteArrayList>

#include <optional>

namespace arcscope::trace {

class Splice {
public:
    void beginFile(bool lastWasWhole);

    // Ask it of each record of the file, until it says no.
    bool leavesOut(const Record& record);

    // The frames that were left out of this file.
    const QByteArrayList& restated() const { return m_restated; }

    // How many files of the same capture are missing before this one.
    qint64 missingFiles() const { return m_missingFiles; }

private:
    std::optional<qint64> m_began; // tells one capture from another
    qint64 m_part = 0;
    qint64 m_missingFiles = 0;
    bool m_lastWasWhole = false;
    QByteArrayList m_restated;
};

} // namespace arcscope::trace
