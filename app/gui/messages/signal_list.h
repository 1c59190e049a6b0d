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

    // These two do not tell anyone that the current item has changed.
    void chooseAt(std::size_t offset);              // the first that has this byte, or none
    void chooseLike(const messages::Signal& bytes); // one that is named and has just these bytes, if any

private:
    std::vector<Entry> m_entries;
};

} // namespace arcscope::gui
