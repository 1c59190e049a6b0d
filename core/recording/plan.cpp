#include "core/recording/plan.h"

#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QLocale>

namespace arcscope::recording {

std::uint64_t parseFileSize(const QString& text)
{
    constexpr std::uint64_t smallest = 2000; // the header, the opening events and the longest packet
    const std::uint64_t bytes = typed::byteSize(text);
    if (bytes < smallest) {
        throw Error(Error::Kind::Input, Tr::tr("A file of %n byte(s) is too small.", nullptr, bytes),
                    Tr::tr("Add the unit, as in 100MB. The minimum is 2 kB."));
    }
    return bytes;
}

Duration parseFilePeriod(const QString& text)
{
    const Duration period = typed::duration(text);
    if (period < 1s)
        throw Error(Error::Kind::Input, Tr::tr("A file must last at least a second."));
    return period;
}

qint64 parseFileCount(const QString& text)
{
    return typed::integer(text, 1, 1'000'000);
}

filter::Filter parseTriggerFilter(const QString& text, const filter::NameSource& nodes,
                                  const messages::Description& description)
{
    filter::Filter filter = filter::Filter::compile(text, nodes, description);
    if (filter.isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("The trigger's filter is empty."));
    if (filter.fields().contains(decode::Field::ApduReply)) {
        throw Error(Error::Kind::Input,
                    Tr::tr("A trigger cannot use bacapp.response_in, because the reply has not arrived yet."),
                    Tr::tr("Use bacapp.response_to on the replies."));
    }
    return filter;
}

QStringList parseLateMessages(const QString& text, const messages::Description& description)
{
    QStringList names;
    for (const QString& name : text.split(',')) {
        if (description.isEmpty() || !QStringList{"any", "all"}.contains(typed::folded(name))) {
            names << description.choose(name)->name;
            continue;
        }
        for (const messages::Message& message : description.all())
            names << message.name;
    }
    return names;
}

qint64 parseTriggerCount(const QString& text)
{
    return typed::integer(text, 1, 1'000'000'000);
}

QString describeSize(std::uint64_t bytes)
{
    return QLocale().formattedDataSize(qint64(bytes), 1, QLocale::DataSizeSIFormat);
}

} // namespace arcscope::recording
