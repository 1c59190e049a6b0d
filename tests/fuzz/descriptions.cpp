// Message descriptions, and packets that are read by them. A zero byte parts the two.

#include "core/decode/decoder.h"
#include "core/decode/field_tree.h"
#include "core/messages/description_file.h"
#include "core/messages/lua_dissector.h"
#include "core/platform/small_file.h"
#include "core/statistics/streams.h"
#include "tests/fuzz/target.h"

namespace arcscope::fuzz {

namespace {

// Each is its length, the pause before it, and its frame.
void feedDescribedPackets(const messages::Description& description, ByteView input)
{
    const decode::DecodeAs decodeAs(description);
    decode::Decoder decoder(decodeAs);
    statistics::Streams streams({}, statistics::Streams::Detail::Bytes);
    trace::Record record;
    std::uint64_t packets = 0;
    while (!input.empty()) {
        const std::size_t length = takeByte(input);
        const std::uint8_t pause = takeByte(input);
        const Bytes frame = take(input, length);
        record = {++record.number,
                  laterBy(record.time, Duration(qint64(pause & 7) << (pause >> 3) * 19 / 10)),
                  trace::Layout::Arcnet, frame};
        const decode::FrameContext& context = decoder.decode(record).context;
        fieldTree(record, context);
        streams.add(record, context, nullptr, true);
        packets += record.data().empty() ? 0 : 1;
    }
    const statistics::StreamList list = streams.list();
    for (const statistics::Stream& stream : list.streams) {
        packets -= stream.content.packets;
        stream.suggestions();
        list.draftOf(stream);
    }
    expect(packets == list.leftOut, "each packet is in one stream");
}

void feedDescription(ByteView input)
{
    const Bytes text = take(input, std::size_t(std::ranges::find(input, 0) - input.begin()));
    takeByte(input);
    messages::Description description;
    mayRefuse([&] { description = messages::parseDescription(toByteArray(text)); });
    const QByteArray saved = toToml(description);
    expect(toToml(messages::parseDescription(saved)) == saved, "a description reads back");
    luaDissector(description);
    for (const messages::Message& message : description.all()) {
        Bytes data = message.emptyData();
        for (const messages::Signal& signal : message.signalList)
            signal.write(signal.nearestRaw(signal.range().second), data);
        message.advance(data, 1);
    }
    feedDescribedPackets(description, input);
}

QByteArrayList descriptionSeeds()
{
    QByteArray packets(1, '\0');
    for (int i = 0; i < 40; ++i)
        packets += QByteArray::fromHex(i % 3 == 0 ? "0971 0c02 5101" : "0969 0c02 5102") + char(i)
            + QByteArray::fromHex("0d00 1234");
    return {platform::readSmallFile(":/messages/press.toml", 1 << 20) + packets,
            "[[message]]\nname=a\nfrom=12\nperiod=1ms\n[[message.signal]]\nname=b\noffset=1\ntype="
            "i64le\nbits=3-9\nvalues={-1=\"x\"} # c"
                + packets,
            packets};
}

} // namespace

ARCSCOPE_FUZZ_TARGET("descriptions", feedDescription, descriptionSeeds)

} // namespace arcscope::fuzz
