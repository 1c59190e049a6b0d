#include "core/trace/event.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeEvent(FrameReader& in)
{
    in.openProtocol(Field::Event);
    in.skip(in.record().headerSize());
    const auto wanted = [&](Field field) { return in.wants(field); };
    const auto fields = {Field::EventLevel, Field::EventKind, Field::EventNode, Field::EventText};
    if (!in.ok() || std::ranges::none_of(fields, wanted))
        return;

    const QByteArray line = toByteArray(in.record().data());
    const trace::EventLine event = trace::EventLine::fromLine(line); // the tree shows the stored text
    const qsizetype prefix = line.startsWith('<') ? line.left(5).indexOf('>') + 1 : 0;
    in.put(Field::EventLevel, std::size_t(prefix), std::uint64_t(event.level()));
    in.skip(std::size_t(prefix));

    const QByteArray rest = line.mid(prefix);
    const QByteArray kind = event.kind().toUtf8();
    in.putMade(Field::EventKind, rest.startsWith(kind) ? std::size_t(kind.size()) : 0, viewOf(kind));

    for (const char* key : {"id", "from", "to", "node", "holder"}) {
        const auto node = event.number(key);
        if (!node || *node < 0 || *node > UINT8_MAX)
            continue;
        const QByteArray pair = ' ' + QByteArray(key) + '=' + event.text(key).toUtf8();
        const qsizetype at = rest.indexOf(pair);
        FrameReader there = in;
        there.skip(std::size_t(at + 1));
        there.put(Field::EventNode, at < 0 ? 0 : std::size_t(pair.size() - 1), std::uint64_t(*node));
    }

    // What a person wrote, as in a marker; failing that, the whole line.
    const QByteArray written = event.text("text").toUtf8();
    in.putMade(Field::EventText, in.left(), viewOf(written.isEmpty() ? rest : written));
}

} // namespace arcscope::decode
