#include "core/messages/lapses.h"

#include "core/base/tr.h"

#include <algorithm>

namespace arcscope::messages {

QString Lapse::text() const
{
    switch (kind) {
    case Kind::Late: return Tr::tr("%1 late").arg(describe(timeBetween(due, to)));
    case Kind::Missed: {
        const QString missed = (lasts ? Tr::tr("%Ln missed, and none has come for %1", nullptr, count)
                                      : Tr::tr("%Ln missed, in a pause of %1", nullptr, count))
                                   .arg(describe(timeBetween(from, to)));
        return senderPaused ? Tr::tr("%1; the counter shows that they were never generated").arg(missed)
                            : missed;
    }
    case Kind::BadChecksum: return Tr::tr("wrong checksum");
    case Kind::CounterJump: return Tr::tr("the counter jumped from %1 to %2").arg(before).arg(after);
    case Kind::CounterStop:
        return Tr::tr("the counter stayed at %1 for %Ln more packet(s)", nullptr, count).arg(before);
    case Kind::PeriodChange: break;
    }
    return Tr::tr("the period changed from %1 to %2")
        .arg(describe(Duration(before)), describe(Duration(after)));
}

QString keyword(Lapse::Kind kind)
{
    constexpr std::array keywords{"late",         "missed",       "bad-checksum",
                                  "counter-jump", "counter-stop", "period-change"};
    return keywords.at(std::size_t(kind));
}

void Lapses::add(const Lapse& lapse)
{
    m_counts[std::size_t(lapse.kind)] += lapse.count;
    ++m_places;
    if (m_kept.size() == maxKept)
        m_kept.erase(m_kept.begin() + maxKept / 2);
    m_kept.push_back(lapse);
}

void Lapses::extendLast(Timestamp to)
{
    Lapse& last = m_kept.back();
    last.to = to;
    ++last.count;
    ++m_counts[std::size_t(last.kind)];
}

void Lapses::add(const Lapses& others)
{
    std::ranges::transform(m_counts, others.m_counts, m_counts.begin(), std::plus());
    m_places += others.m_places;
    m_kept.insert(m_kept.end(), others.m_kept.begin(), others.m_kept.end());
    std::ranges::stable_sort(m_kept, {}, &Lapse::due);
}

} // namespace arcscope::messages
