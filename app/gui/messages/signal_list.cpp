#include "app/gui/messages/signal_list.h"

#include "core/base/tr.h"

namespace arcscope::gui {

SignalList::SignalList()
{
    setAccessibleName(Tr::tr("Signals"));
    setHeaderLabels({Tr::tr("Name"), Tr::tr("Place"), Tr::tr("Latest value")});
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
}

void SignalList::present(const statistics::Stream* stream)
{
    std::vector<Entry> entries;
    for (const messages::Signal& signal :
         stream && stream->message ? stream->message->signalList : std::vector<messages::Signal>())
        entries.push_back({signal});
    for (const messages::Signal& signal : stream ? stream->suggestions() : std::vector<messages::Signal>())
        entries.push_back({signal, true});

    if (entries != m_entries) {
        const QSignalBlocker notTheUser(this);
        const std::optional<Entry> chosen = current();
        m_entries = std::move(entries);
        clear();
        for (const Entry& entry : m_entries) {
            const messages::Signal& signal = entry.signal;
            const QString suggestion = signal.checksum
                ? Tr::tr("A checksum (%1)?").arg(signal.checksum->keyword)
                : Tr::tr("A counter?");
            auto* item =
                new QTreeWidgetItem(this, {entry.isSuggested ? suggestion : signal.name, signal.place()});
            item->setSizeHint(2, {0, fontMetrics().height() + 5});
            if (entry.isSuggested) {
                QFont italic = font();
                italic.setItalic(true);
                item->setFont(0, italic);
                item->setToolTip(
                    0, Tr::tr("Suggested from how these bytes have changed. Double-click to accept it."));
            }
            if (entry == chosen)
                setCurrentItem(item);
        }
        for (const int column : {0, 1}) {
            resizeColumnToContents(column);
            setColumnWidth(column, columnWidth(column) + 3 * fontMetrics().horizontalAdvance('0'));
        }
    }
    for (int row = 0; stream && row < topLevelItemCount(); ++row) {
        const messages::Signal& signal = m_entries[std::size_t(row)].signal;
        const std::optional<messages::Raw> raw = signal.rawIn(stream->content.bytes.value().latest());
        topLevelItem(row)->setText(2, raw ? signal.text(*raw) : QString());
    }
}

std::optional<SignalList::Entry> SignalList::current() const
{
    return currentItem() ? std::optional(m_entries[std::size_t(indexOfTopLevelItem(currentItem()))])
                         : std::nullopt;
}

void SignalList::chooseLike(const messages::Signal& bytes)
{
    const QSignalBlocker notTheUser(this);
    for (int row = 0; row < topLevelItemCount(); ++row) { // the last is the one that was just named
        const Entry& entry = m_entries[std::size_t(row)];
        if (!entry.isSuggested && entry.signal.offset == bytes.offset
            && entry.signal.type.size == bytes.type.size)
            setCurrentItem(topLevelItem(row));
    }
}

void SignalList::chooseAt(std::size_t offset)
{
    const QSignalBlocker notTheUser(this);
    const auto found = std::ranges::find_if(m_entries, [offset](const Entry& entry) {
        return offset >= entry.signal.offset && offset < entry.signal.end();
    });
    setCurrentItem(topLevelItem(int(found - m_entries.begin())));
}

} // namespace arcscope::gui
