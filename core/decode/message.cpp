// A packet that the user's description names.

#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeMessage(FrameReader& in, const messages::Message& message)
{
    const ByteView data = in.rest();
    const auto putName = [](FrameReader& at, Field field, std::size_t size, const QString& name) {
        if (at.wants(field))
            at.putMade(field, size, viewOf(name.toUtf8()));
    };
    const auto readerAt = [&in](const messages::Signal& signal) {
        FrameReader at = in;
        at.skip(signal.offset);
        return at;
    };

    in.openMessage(message);
    putName(in, Field::MessageName, std::min(message.match.starts.size(), data.size()), message.name);
    for (std::size_t i = 0; i < message.signalList.size() && in.wants(Field::MessageSignal); ++i) {
        if (const messages::Signal& signal = message.signalList[i]; signal.end() <= data.size())
            readerAt(signal).put(Field::MessageSignal, signal.type.size, i);
    }
    if (const auto* bad =
            in.wants(Field::MessageBadChecksum) ? message.badChecksumIn(in.record()) : nullptr) {
        const bool isThere = bad->end() <= data.size();
        FrameReader at = isThere ? readerAt(*bad) : in;
        putName(at, Field::MessageBadChecksum, isThere ? bad->type.size : 0, bad->name);
    }
}

} // namespace arcscope::decode
