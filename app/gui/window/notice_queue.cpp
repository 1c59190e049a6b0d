#include "app/gui/window/notice_queue.h"

#include <algorithm>

namespace arcscope::gui {

namespace {

constexpr std::size_t maxNotices = 50;

bool needsAttention(const Notice& notice)
{
    return notice.tone == Tone::Warning || notice.tone == Tone::Error;
}

// An offer needs time for a decision too.
Duration timeToRead(const Notice& notice)
{
    return (notice.action ? 25s : 6s) + notice.text.size() * 50ms;
}

} // namespace

void NoticeQueue::add(const Notice& notice)
{
    remove(notice.text);
    withdraw(notice.topic);
    m_entries.insert(m_entries.begin(), {notice});
    if (m_entries.size() > maxNotices) { // the oldest of the least serious makes room
        const auto least =
            std::min_element(m_entries.rbegin(), m_entries.rend(), [](const Entry& one, const Entry& other) {
                return one.notice.tone < other.notice.tone;
            });
        m_entries.erase(std::prev(least.base()));
    }
}

bool NoticeQueue::remove(const QString& text)
{
    return std::erase_if(m_entries, [&](const Entry& entry) { return entry.notice.text == text; }) > 0;
}

bool NoticeQueue::withdraw(const QString& topic)
{
    return !topic.isEmpty()
        && std::erase_if(m_entries, [&](const Entry& entry) { return entry.notice.topic == topic; }) > 0;
}

bool NoticeQueue::age(Duration elapsed)
{
    const auto newest = std::ranges::find_if_not(m_entries, needsAttention, &Entry::notice);
    if (newest == m_entries.end())
        return false;
    newest->age += elapsed;
    if (newest->age < timeToRead(newest->notice))
        return false;
    m_entries.erase(newest);
    return true;
}

std::vector<Notice> NoticeQueue::notices() const
{
    std::vector<Notice> ordered(m_entries.size());
    std::ranges::transform(m_entries, ordered.begin(), &Entry::notice);
    std::ranges::stable_partition(ordered, [](const Notice& notice) { return notice.tone == Tone::Error; });
    return ordered;
}

} // namespace arcscope::gui
