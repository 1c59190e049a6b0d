// The signals of a stream with their latest values, and below them the suggested ones.
#pragma once

#include "core/statistics/stream_finder.h"

#include <QTreeWidget>

namespace arcscope::gui {

class SignalList : public QTreeWidget {
public:
    struct Entry {
        messages::Signal signal;
        bool isSuggested = false;

        bool operator==(const Entry&) const = default;
    };

    SignalList();

    void present(const statistics::Stream* stream);

    std::optional<Entry> current() const;
    void chooseAt(std::size_t offset); // the first that has this byte, or none. It sends no signal

private:
    std::vector<Entry> m_entries;
};

} // namespace arcscope::gui
