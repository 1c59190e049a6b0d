// The decoder of the line and its recorder, on any pulses.

#include "core/analysis/analysis.h"
#include "core/line/records/line_recorder.h"
#include "core/line/stretches.h"
#include "tests/fuzz/target.h"
#include "tests/support/drawn_line.h"

namespace arcscope::fuzz {

namespace {

class CheckedSink final : public trace::RecordSink {
public:
    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome) override
    {
        expect(time >= std::exchange(m_last, time) && !data.empty(), "packets are in order, and have data");
        analysis.addPacket(time, source, destination, data, outcome);
    }

    void addEvent(Timestamp time, const trace::Event& event) override
    {
        expect(time >= std::exchange(m_last, time), "events are in order");
        expect(!trace::Event::parse(viewOf(event.line().toLine())).is<trace::event::Other>(),
               "an event can be read back");
        analysis.addEvent(time, event);
    }

    analysis::Analysis analysis;

private:
    Timestamp m_last;
};

// Each byte is the number of samples to the next edge. The largest stand for long pauses.
void feedLine(ByteView input)
{
    CheckedSink sink;
    const auto found = [&](const trace::event::Settings& settings, Duration time) {
        sink.addEvent(Timestamp(time), trace::event::CaptureStarted{.settings = settings});
    };
    line::LineRecorder recorder({"fuzz", {"D0"}, 1e6, 1e6}, {}, sink,
                                {found, [](auto, const auto&, auto) {}});
    line::ChangeStretch stretch(1);
    stretch.set(0, 0, true);
    for (bool level = true; const std::uint8_t run : input) {
        stretch.set(0, stretch.end() + (run < 240 ? run : line::Tick(600) << (run - 240)), level = !level);
        if (stretch.size() == 100) {
            recorder.add(stretch);
            stretch.advance();
        }
    }
    recorder.add(stretch);
    recorder.finish();
    sink.analysis.diagnose();
}

QByteArrayList lineSeeds()
{
    const QByteArray token = "111111 110 00100000 110 10100000 110 10100000 ....";
    const QByteArray exchange =
        "111111 110 10100001 110 10010000 110 10010000 .... 111111 110 01100001 ...."
        "111111 110 10000000 110 10100000 110 10010000 110 10010000 110 11111111 110 01000010"
        "110 00001111 110 11110000 .... 111111 110 10101000 ....";
    QByteArrayList seeds;
    for (const QByteArray& bits : {token.repeated(20), (token + exchange).repeated(5),
                                   token + QByteArray("111111110").repeated(300)}) {
        const Bytes samples = test::drawBits("...." + bits, {6.4});
        QByteArray runs;
        for (auto edge = samples.begin(); edge != samples.end();) {
            const auto next = std::find(edge, samples.end(), *edge ^ 1);
            runs += char(std::min<std::ptrdiff_t>(next - std::exchange(edge, next), 239));
        }
        seeds << runs;
    }
    return seeds;
}

} // namespace

ARCSCOPE_FUZZ_TARGET("line", feedLine, lineSeeds)

} // namespace arcscope::fuzz
