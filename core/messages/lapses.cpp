#include "core/messages/lapses.h"

#include "core/base/tr.h"

#include <algorithm>

namespace arcscope::messages {

QString Lapse::text() const
{
    switch (kind) {
    case Kind::Late: return Tr::tr("%1 late").arg(describe(timeBetween(due, to)));
    case Kind::Missed:
        return (lasts ? Tr::tr("%Ln missed, and none has come for %1", nullptr, count)
                      : Tr::tr("%Ln missed, in a pause of %1", nullptr, count))
            .arg(describe(timeBetween(from, to)));
    case Kind::BadChecksum: return Tr::tr("wrong checksum");
    case Kind::CounterJump: break;
    }
    return Tr::tr("the counter jumped");
}

QString keyword(Lapse::Kind kind)
{
    constexpr std::array keywords{"late", "missed", "bad-checksum", "counter-jump"};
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

void Lapses::add(const Lapses& others)
{
    std::ranges::transform(m_counts, others.m_counts, m_counts.begin(), std::plus());
    m_places += others.m_places;
    m_kept.insert(m_kept.end(), others.m_kept.begin(), others.m_kept.end());
    std::ranges::stable_sort(m_kept, {}, &Lapse::due);
}

} // namespace arcscope::messages
