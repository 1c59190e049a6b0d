#include "core/line/line_decoder.h"

#include "core/base/tr.h"

namespace arcscope::line {

QString describeUndersampling()
{
    return Tr::tr(
        "The sample rate is low: with fewer than six samples per bit, intact frames may seem damaged.");
}

LineDecoder::LineDecoder(SampleInfo info, LineChoice choice, LineListener& listener)
    : m_info(std::move(info))
    , m_choice(std::move(choice))
    , m_listener(listener)
    , m_search(std::in_place, m_info, m_choice)
{
}

void LineDecoder::add(Stretch& stretch)
{
    const Tick first = std::exchange(m_end, stretch.end());
    if (m_coding) {
        decode(stretch.edgesOf(m_coding->channel), first, m_end);
        searchAgain(stretch);
    } else if (const std::optional<Coding> coding = m_search->add(stretch)) {
        const LineSearch::Kept kept = m_search->kept(coding->channel);
        begin(*coding, kept.first);
        decode(kept.edges, kept.first, kept.end);
        m_search.reset();
    }
}

void LineDecoder::finish()
{
    if (const std::optional<Coding> coding = m_coding ? std::nullopt : m_search->finish()) {
        const LineSearch::Kept kept = m_search->kept(coding->channel);
        begin(*coding, kept.first);
        decode(kept.edges, kept.first, kept.end);
    }
    if (!m_coding)
        return;
    m_search.reset();
    m_frames->finish();
    m_exchanges->reach(length());
    m_exchanges->finish();
    m_listener.reached(m_reached = std::max(m_reached, length()));
}

void LineDecoder::resumeAt(Duration origin)
{
    m_origin = std::max(origin, length());
    m_end = 0;
    m_unreadableSince.reset();
    if (!m_coding) {
        m_search.emplace(m_info, m_choice);
        return;
    }
    m_glitches = glitches();
    m_frames.emplace(*m_coding, m_info.ticksPerSecond, m_crc, 0, [this](Frame& frame) { takeFrame(frame); });
}

void LineDecoder::begin(const Coding& coding, Tick first)
{
    m_coding = coding;
    m_glitches = glitches();
    m_frames.emplace(coding, m_info.ticksPerSecond, m_crc, first, [this](Frame& frame) { takeFrame(frame); });
    m_exchanges.emplace(coding.rate, m_crc, [this](const Frame& frame) { m_listener.sawFrame(frame); });
    m_listener.found(coding);
}

void LineDecoder::decode(Edges edges, Tick first, Tick end)
{
    m_listener.sawEdges(edges, first, end, m_origin);
    m_frames->add(edges, end);
    m_reached = std::max(m_reached, m_exchanges->reach(m_origin + m_frames->reached()));
    m_listener.reached(m_reached);
}

void LineDecoder::takeFrame(Frame& frame)
{
    frame.start = std::max(frame.start + m_origin, m_reached); // the averaged phase may lie before its pulse
    frame.end += m_origin;
    if (frame.isIntact() && frame.kind != FrameKind::Burst)
        m_unreadableSince.reset();
    else if (!m_unreadableSince)
        m_unreadableSince = frame.start;
    m_exchanges->add(frame);
}

// Someone may have swapped the wires, or the first frames came from one node at a wrong rate.
void LineDecoder::searchAgain(Stretch& stretch)
{
    if (!m_unreadableSince || length() < *m_unreadableSince + 1s)
        return m_search.reset();
    if (!m_search)
        m_search.emplace(m_info, LineChoice{QString::number(m_coding->channel), m_choice.rate});
    const std::optional<Coding> coding = m_search->add(stretch);
    if (!coding)
        return;
    m_search.reset();
    m_unreadableSince.reset();
    if (coding->rate != m_coding->rate || coding->pulses != m_coding->pulses) {
        m_frames->finish();
        m_exchanges->finish();
        begin(*coding, m_end);
    }
}

bool LineDecoder::isUndersampled() const
{
    return m_coding
        && m_info.sampleRate.value_or(m_info.ticksPerSecond)
        < enoughSamplesPerBit * bitsPerSecond(m_coding->rate);
}

} // namespace arcscope::line
