#include "app/gui/messages/signal_list.h"

#include "core/base/tr.h"

#include <QHeaderView>

namespace arcscope::gui {

SignalList::SignalList()
{
    setAccessibleName(Tr::tr("Signals"));
    setHeaderLabels({Tr::tr("Name"), Tr::tr("Place"), Tr::tr("Latest value")});
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    for (const int column : {0, 1})
        header()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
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
            if (entry.isSuggested) {
                QFont italic = font();
                italic.setItalic(true);
                item->setFont(0, italic);
                item->setToolTip(
                    0, Tr::tr("A suggestion, from how these bytes have changed. Double-click to take it."));
            }
            if (entry == chosen)
                setCurrentItem(item);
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

void SignalList::chooseAt(std::size_t offset)
{
    const QSignalBlocker notTheUser(this);
    const auto found = std::ranges::find_if(m_entries, [offset](const Entry& entry) {
        return offset >= entry.signal.offset && offset < entry.signal.end();
    });
    setCurrentItem(topLevelItem(int(found - m_entries.begin())));
}

} // namespace arcscope::gui
