#include "device/emulator/scenario/tap.h"

#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::emulator {

namespace {

double numberIn(const QString& text, const QStringList& units, double lowest, double highest)
{
    QString digits = text.trimmed().replace(u'−', '-');
    const double sign = digits.startsWith('-') ? -1 : 1;
    const std::optional<typed::Quantity> given =
        typed::quantity(digits.startsWith('-') || digits.startsWith('+') ? digits.mid(1) : digits);
    if (!given || (!given->unit.isEmpty() && !units.contains(given->unit)) || sign * given->value < lowest
        || sign * given->value > highest) {
        throw Error(Error::Kind::Input,
                    Tr::tr("“%1” is not a number from %2 to %3.")
                        .arg(text, QString::number(lowest), QString::number(highest)));
    }
    return sign * given->value;
}

} // namespace

double parsePpm(const QString& text)
{
    return numberIn(text, {"ppm"}, -50'000, 50'000);
}

TapSpec readTap(const TomlTable& table)
{
    table.allowOnly({"jitter", "clock_error", "glitches", "inverted", "crc", "always"});
    TapSpec tap;
    tap.jitter = table.get("jitter", typed::probability).value_or(tap.jitter);
    tap.clockPpm = std::abs(table.get("clock_error", parsePpm).value_or(tap.clockPpm));
    tap.glitches =
        table.get("glitches",
                  [](const QString& text) {
                      return numberIn(text, {"/s", "hz"}, 0, 100'000);
                  })
            .value_or(tap.glitches);
    tap.inverted = table.get("inverted", typed::boolean).value_or(tap.inverted);
    tap.crc = table.get("crc", line::parseCrcVariant).value_or(tap.crc);
    tap.always = table.get("always", typed::boolean).value_or(tap.always);
    return tap;
}

} // namespace arcscope::emulator
