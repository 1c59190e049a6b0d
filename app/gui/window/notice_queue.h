// The notices that are still of interest, and which of them comes first.
#pragma once

#include "app/gui/session/notices.h"
#include "core/base/time.h"

#include <vector>

namespace arcscope::gui {

class NoticeQueue {
public:
    // It takes the place of a notice with the same text or topic.
    void add(const Notice& notice);

    // These tell whether a notice went.
    bool remove(const QString& text);
    bool withdraw(const QString& topic);
    bool age(Duration elapsed); // information and good news go, one after the other, once they could be read

    void clear() { m_entries.clear(); }

    // Errors come before the rest, and otherwise the newest comes first.
    std::vector<Notice> notices() const;

private:
    struct Entry {
        Notice notice;
        Duration age{};
    };

    std::vector<Entry> m_entries; // newest first
};

} // namespace arcscope::gui
