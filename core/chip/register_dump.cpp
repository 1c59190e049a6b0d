#include "core/chip/register_dump.h"

#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::chip {

namespace {

constexpr qsizetype longestDump = 10'000;

struct DumpEntry {
    QString name;
    QString value;
};

QRegularExpression dumpPattern(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

// The names that datasheets and drivers use, besides the keys and titles of the register table.
QStringList otherNamesOf(Reg reg)
{
    switch (reg) {
    case Reg::Status: return {"stat", "sts"};
    case Reg::InterruptMask: return {"imr", "mask", "intmask"};
    case Reg::Diagnostic: return {"diag", "diagstat", "diagstatus", "diagnosticstatus"};
    case Reg::PointerHigh: return {"addrhi", "addressptrhigh", "addresspointerhigh"};
    case Reg::PointerLow: return {"addrlo", "addressptrlow", "addresspointerlow"};
    case Reg::SubAddress: return {"subadr", "subaddr", "subad"};
    case Reg::Configuration: return {"config", "conf", "cfg"};
    case Reg::TentativeId: return {"tentid", "tid"};
    case Reg::NodeId: return {"nid", "node", "id"};
    case Reg::Setup1: return {"setup"};
    case Reg::NextId: return {"nxtid"};
    case Reg::BusControl: return {"busctl", "busctrl"};
    case Reg::InterruptRouting: return {"irr"};
    case Reg::AddressDecode: return {"adrdec"};
    default: return {};
    }
}

// An address that has two registers means the one that can be read.
const Register& registerCalled(const QString& name)
{
    static const QRegularExpression noise = dumpPattern(R"(^reg(ister)?|reg(ister)?$|\.)");
    static const QRegularExpression address =
        dumpPattern(R"(^(?:r|reg)?\s*(?:0x)?0?(\d|ffff)h?(?:[.-](\d))?$)");
    const QRegularExpressionMatch at = address.match(name);
    const QString place = at.captured(1).toUpper() + (at.captured(2).isEmpty() ? "" : '.' + at.captured(2));
    const QString word = typed::folded(name).remove(noise);
    QStringList keys;
    for (const Register& reg : allRegisters()) {
        if (at.hasMatch() ? reg.place() == place
                          : word == typed::folded(reg.key) || typed::folded(name) == typed::folded(reg.title)
                    || otherNamesOf(reg.id).contains(word))
            return reg;
        keys += reg.key;
    }
    if (place == "7") {
        throw Error(Error::Kind::Input, Tr::tr("Address 7 has several registers."),
                    Tr::tr("Specify the register's name, or its sub-address as in 7.2."));
    }
    throw Error(Error::Kind::Input, Tr::tr("“%1” is not a register.").arg(name),
                typed::suggestion(name, keys));
}

void splitDumpLine(const QString& line, std::vector<DumpEntry>& entries)
{
    static const QRegularExpression listed =
        dumpPattern(R"(^(?:\d|7\.\d|FFFF) {1,4}(\D.*?) +(0x\w\w|-)(?: {2,}[^=]|$))");
    static const QRegularExpression chipAlone = dumpPattern(R"(^(COM200\w+)(?: *[(（].*)?$)");
    static const QRegularExpression assigned =
        dumpPattern(R"(\G[\s,;|{]*([^=:,;|]+?)\s*[=:]\s*([^\s=:,;|}]+)[\s,;|}]*)");
    static const QRegularExpression spaced =
        dumpPattern(R"(\G[\s,;|]*([^\s,;|]+(?: [12](?=\s)| id)?)[\s,;|]+([^\s,;|]+)[\s,;|]*)");
    if (const auto row = listed.match(line); row.hasMatch() && line.contains("  ")) {
        if (row.captured(2) != "-")
            entries.push_back({row.captured(1), row.captured(2)});
        return;
    }
    if (const auto chip = chipAlone.match(line); chip.hasMatch()) {
        entries.push_back({"chip", chip.captured(1)});
        return;
    }
    const QRegularExpression& form = line.contains('=') || line.contains(':') ? assigned : spaced;
    for (qsizetype at = 0; at < line.size();) {
        const QRegularExpressionMatch pair = form.match(line, at);
        if (!pair.hasMatch()) {
            throw Error(Error::Kind::Input,
                        Tr::tr("“%1” is not a register with its value.").arg(line.mid(at).left(60)),
                        Tr::tr("Write it like configuration=0x3C."));
        }
        entries.push_back({pair.captured(1), pair.captured(2)});
        at = pair.capturedEnd();
    }
}

std::vector<DumpEntry> splitDump(const QString& text)
{
    static const QRegularExpression lineBreak(R"([\r\n\x{2028}])");
    static const QRegularExpression decoration(
        R"((#|//).*|["'“”\x{FEFF}]|^\s*(\[registers\]|[{},;|]+|```\w*)\s*$)");
    if (text.size() > longestDump)
        throw Error(Error::Kind::Input, Tr::tr("This is too long for a register dump."));
    std::vector<DumpEntry> entries;
    for (QString line : text.split(lineBreak))
        splitDumpLine(line.remove(decoration).replace(QChar::Nbsp, ' ').trimmed(), entries);
    return entries;
}

// "18" is decimal, as everywhere, unless a neighbour such as "3C" or "08" shows that the dump is in hex.
bool showsBareHex(const DumpEntry& entry)
{
    static const QRegularExpression form = dumpPattern(R"(^(0\d|[a-f][\da-f]?|\d[a-f])$)");
    return entry.value.contains(form);
}

std::uint8_t parseDumpValue(const QString& text, bool isHex, QStringList& notes)
{
    static const QRegularExpression binary = dumpPattern(R"(^(?:0b([01]{1,8})|([01]{8})b?)$)");
    static const QRegularExpression bare = dumpPattern(R"(^[\da-f]+$)");
    if (const auto bits = binary.match(text); bits.hasMatch())
        return std::uint8_t((bits.captured(1) + bits.captured(2)).toInt(nullptr, 2));
    const bool isBare = text.contains(bare);
    const auto value = std::uint8_t(
        typed::integer(isBare && isHex ? "0x" + text : QString(text).replace('$', "0x"), 0, 255));
    if (isBare && text.toInt() > 9) {
        notes += isHex ? Tr::tr("Numbers without 0x were read as hexadecimal, like their neighbours.")
                       : Tr::tr("Numbers without 0x were read as decimal.");
    }
    return value;
}

void enterInDump(RegisterDump& dump, const Register& reg, std::uint8_t value)
{
    if (!includes(reg.models, dump.model)) {
        if (value != 0)
            throw Error(Error::Kind::Input, Tr::tr("The %1 has no such register.").arg(title(dump.model)));
        return;
    }
    if (std::exchange(dump.given[reg.id], true) && dump.values[reg.id] != value)
        throw Error(Error::Kind::Input, Tr::tr("The dump has two different values for this register."));
    dump.values[reg.id] = value;
    if (const std::uint8_t stray = value & settingBits(reg.id) & ~reg.definedBits(dump.model)) {
        dump.notes += Tr::tr("The bits %1 of %2 are undefined on the %3, and were ignored.")
                          .arg(hexByte(stray), reg.title, title(dump.model));
    }
}

std::optional<Problem> whyOffTheRing(const RegisterDump& dump)
{
    constexpr auto warning = Problem::Severity::Warning;
    std::vector<std::uint8_t> read;
    for (const Register& reg : allRegisters()) {
        if (dump.given[reg.id])
            read.push_back(dump.values[reg.id]);
    }
    if (read.size() > 1 && (std::ranges::max(read) == 0 || std::ranges::min(read) == 0xFF)) {
        return Problem{warning, "no-answer",
                       Tr::tr("Every register reads as %1, so the chip may not be answering.")
                           .arg(hexByte(read.front())),
                       Tr::tr("Check its power, its clock and its chip select")};
    }
    if (dump.values[Reg::Configuration] & configuration::RESET)
        return Problem{warning, "held-in-reset",
                       Tr::tr("The chip is held in reset, so it is not on the ring."),
                       Tr::tr("Clear %1").arg("RESET")};
    if (dump.given[Reg::NodeId] && dump.values[Reg::NodeId] == 0)
        return Problem{warning, "asleep",
                       Tr::tr("With node ID 0 the core sleeps, so the chip is not on the ring."),
                       Tr::tr("Write a node ID")};
    return std::nullopt;
}

void noteOmissions(RegisterDump& dump)
{
    QStringList missing;
    for (const Register* reg : settingRegistersOf(dump.model)) {
        const bool matters = reg->id != Reg::PointerLow || (dump.values[Reg::BusControl] & bus::W16);
        if (!dump.given[reg->id] && matters)
            missing += reg->title;
    }
    if (!missing.isEmpty())
        dump.notes += Tr::tr("Not in the dump, so the reset values are assumed: %1.").arg(missing.join(", "));
    dump.notes += Tr::tr("No register shows the crystal, or whether long packets and broadcasts are on.");
}

} // namespace

Profile RegisterDump::profile(Profile board) const
{
    board.setModel(model);
    board.registers = resetValues();
    for (const Register* reg : settingRegistersOf(model)) {
        // On an 8-bit bus, bit 0 of the pointer is part of an address.
        if (reg->id != Reg::PointerLow || (values[Reg::BusControl] & bus::W16))
            board.set(reg->id, settingBits(reg->id) & reg->definedBits(model), values[reg->id]);
    }
    return board;
}

std::vector<Problem> RegisterDump::check(const Profile& profile, std::optional<Load> load) const
{
    std::vector<Problem> problems = chip::check(profile, load);
    std::erase_if(problems, [&](const Problem& problem) {
        return problem.code == "needs-long-packets"
            || (problem.code == "register-page-zero" && !given[Reg::AddressDecode])
            || (problem.code == "dipulse-rate" && !given[Reg::Configuration]);
    });
    if (std::optional<Problem> silence = whyOffTheRing(*this))
        problems.insert(std::ranges::find_if_not(problems, &Problem::isError), *std::move(silence));
    return problems;
}

std::vector<BitMark> RegisterDump::marks() const
{
    std::vector<BitMark> found = markBits(model, values);
    std::erase_if(found, [&](const BitMark& mark) { return !given[mark.reg] || !given[Reg::Configuration]; });
    return found;
}

RegisterDump parseDump(const QString& text, std::optional<Model> model)
{
    std::vector<DumpEntry> entries = splitDump(text);
    const auto namesChip = [](const DumpEntry& entry) { return typed::folded(entry.name) == "chip"; };
    std::optional<Model> named;
    for (const DumpEntry& entry : entries) {
        if (!namesChip(entry))
            continue;
        if (named && named != parseModel(entry.value))
            throw Error(Error::Kind::Input, Tr::tr("The dump names two different chips."));
        named = parseModel(entry.value);
    }
    model = named ? named : model;
    std::erase_if(entries, namesChip);
    if (entries.empty()) {
        throw Error(Error::Kind::Input, Tr::tr("The dump has no register."),
                    Tr::tr("Write it like configuration=0x3C."));
    }
    if (!model) {
        throw Error(Error::Kind::Input, Tr::tr("The dump does not say which chip it is from."),
                    Tr::tr("Specify --chip com20022, com20020 or com20051."));
    }

    RegisterDump dump{.model = *model};
    const bool isHex = std::ranges::any_of(entries, showsBareHex);
    for (const DumpEntry& entry : entries) {
        const Register& reg = registerCalled(entry.name);
        try {
            enterInDump(dump, reg, parseDumpValue(entry.value, isHex, dump.notes));
        } catch (const Error& error) {
            throw error.at(entry.name);
        }
    }
    noteOmissions(dump);
    dump.notes.removeDuplicates();
    return dump;
}

} // namespace arcscope::chip
