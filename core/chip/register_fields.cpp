// The contents of the register table: COM20022I datasheet, tables 6.1 to 6.13, and COM20051I, tables 4 to 6.
#include "core/base/tr.h"
#include "core/chip/register_table.h"

namespace arcscope::chip {

namespace {

bool isChained(const RegisterValues& values)
{
    return values[Reg::Configuration] & configuration::CCHEN;
}

bool isUnchained(const RegisterValues& values)
{
    return !isChained(values);
}

bool isWide(const RegisterValues& values)
{
    return values[Reg::BusControl] & bus::W16;
}

bool isNarrow(const RegisterValues& values)
{
    return !isWide(values);
}

template <bool Doubled>
bool hasClock(const RegisterValues& values)
{
    return bool(values[Reg::InterruptRouting] & routing::MBPS5) == Doubled;
}

bool hasPlainDma(const RegisterValues& values)
{
    return dmaModeOf(values) <= DmaMode::Burst;
}

bool hasProgrammedDma(const RegisterValues& values)
{
    return !hasPlainDma(values);
}

template <DmaMode Mode>
bool hasDmaMode(const RegisterValues& values)
{
    return dmaModeOf(values) == Mode;
}

template <bool Internal>
bool isRetriggered(const RegisterValues& values)
{
    return hasProgrammedDma(values) && bool(values[Reg::BusControl] & bus::RTRG) == Internal;
}

std::vector<Choice> flag(const QString& clear, const QString& set)
{
    return {{0, "false", clear}, {1, "true", set}};
}

std::vector<Choice> polarities()
{
    return {{0, "high", Tr::tr("Active high")}, {1, "low", Tr::tr("Active low")}};
}

std::vector<Choice> subAddresses(int count)
{
    const QStringList titles{Tr::tr("Tentative ID"), Tr::tr("Node ID"), Tr::tr("Setup 1"),
                             Tr::tr("Next ID"),      Tr::tr("Setup 2"), Tr::tr("Bus Control"),
                             Tr::tr("DMA Count")};
    std::vector<Choice> choices(count);
    for (int value = 0; value < count; ++value)
        choices[value] = {value, {}, titles[value]};
    return choices;
}

std::vector<Field> statusFields()
{
    using namespace status;
    const auto receiver = [](std::uint8_t bit, auto when) {
        return Field{"RI",
                     bit,
                     Tr::tr("Receiver inhibited"),
                     Tr::tr("Set when a packet has filled the enabled page, or no page is enabled. Until one "
                            "is, senders get a NAK."),
                     flag(Tr::tr("A page is ready for a packet"), Tr::tr("No page enabled")),
                     {},
                     Models::All,
                     when};
    };
    const auto transmitter = [](std::uint8_t bit, auto when) {
        return Field{
            "TA",
            bit,
            Tr::tr("Transmitter available"),
            Tr::tr("Cleared by Enable Transmit, and set again when the packet was sent or cancelled."),
            flag(Tr::tr("A packet is waiting to be sent"), Tr::tr("Free to send")),
            {},
            Models::All,
            when};
    };
    return {
        receiver(RI, isUnchained),
        {"TRI",
         TRI,
         Tr::tr("Reception finished"),
         Tr::tr("Under command chaining, reports each filled page until Clear Receive Interrupt clears it."),
         flag(Tr::tr("No page to collect"), Tr::tr("A page has filled")),
         {},
         Models::All,
         isChained},
        receiver(CHAINED_RI, isChained),
        transmitter(CHAINED_TA, isChained),
        {"POR", POR, Tr::tr("Reset seen"),
         Tr::tr("Set by a hardware or software reset, or by node ID 0. Clear Flags clears it."),
         flag(Tr::tr("No reset since last cleared"), Tr::tr("The chip has been reset"))},
        {"TEST", TEST, Tr::tr("Factory test"), Tr::tr("A working chip keeps this bit at 0."),
         flag(Tr::tr("Normal"), Tr::tr("In test mode"))},
        {"RECON", RECON, Tr::tr("Reconfiguration"),
         Tr::tr("Set when the line stays quiet for the idle time, which means that the token was lost. Clear "
                "Flags clears it."),
         flag(Tr::tr("None since last cleared"), Tr::tr("The ring was rebuilt"))},
        {"TMA", TMA, Tr::tr("Packet acknowledged"),
         Tr::tr(
             "Whether the last packet got its ACK. It is valid only once the transmission has finished, and "
             "a broadcast never sets it."),
         flag(Tr::tr("No ACK"), Tr::tr("The last packet got its ACK"))},
        transmitter(TA, isUnchained),
        {"TTA",
         TTA,
         Tr::tr("Transmission finished"),
         Tr::tr("Under command chaining, reports each sent packet until Clear Transmit Interrupt clears it."),
         flag(Tr::tr("No result to collect"), Tr::tr("A packet was sent")),
         {},
         Models::All,
         isChained},
    };
}

std::vector<Field> maskFields()
{
    using namespace mask;
    const auto choices = flag(Tr::tr("Masked"), Tr::tr("Interrupts", "a verb: the opposite of Masked"));
    return {
        {"RI", RI, Tr::tr("Interrupt on a received packet"),
         Tr::tr("Follows RI, or TRI under command chaining."), choices, "interrupt_on_receive"},
        {"DMAEND", DMAEND, Tr::tr("Interrupt when DMA ends"),
         Tr::tr("Active whenever DMAEN is clear, so unmask it only after a transfer has begun."), choices,
         "interrupt_on_dma_end", Models::Com20022},
        {"EXCNAK", EXCNAK, Tr::tr("Interrupt on too many NAKs"),
         Tr::tr("Lets software give up on a destination that has no free buffer."), choices,
         "interrupt_on_naks"},
        {"RECON", RECON, Tr::tr("Interrupt on a reconfiguration"),
         Tr::tr("Lasts until Clear Flags. MYRECON then tells whether this node caused it."), choices,
         "interrupt_on_reconfiguration"},
        {"NEWNXTID", NEW_NEXTID, Tr::tr("Interrupt on a new successor"),
         Tr::tr("Lasts until Next ID is read."), choices, "interrupt_on_next_id"},
        {"TA", TA, Tr::tr("Interrupt on a free transmitter"),
         Tr::tr("Follows TA, or TTA under command chaining."), choices, "interrupt_on_transmit"},
    };
}

std::vector<Field> diagnosticFields()
{
    using namespace diagnostic;
    const QString unseen = Tr::tr("Not seen");
    return {
        {"MYRECON", MYRECON, Tr::tr("Own reconfiguration"),
         Tr::tr("This chip waited too long for the token. With the transmitter off that is normal, and "
                "nothing reaches the line."),
         flag(unseen, Tr::tr("Its lost-token timer fired"))},
        {"DUPID", DUPID, Tr::tr("Own ID answered"),
         Tr::tr("With the transmitter off, another node has our ID. With it on, the answer was our own, and "
                "the bit marks each visit of the token."),
         flag(unseen, Tr::tr("A token to our ID was taken"))},
        {"RCVACT", RCVACT, Tr::tr("Line activity"),
         Tr::tr("Any pulse at the receiver sets it, our own too. Activity without TOKEN points to a wrong "
                "rate or bad wiring."),
         flag(Tr::tr("The line was silent"), Tr::tr("The line was active"))},
        {"TOKEN", TOKEN, Tr::tr("Token seen"),
         Tr::tr("A valid token from another node, which shows that the rate is right."),
         flag(unseen, Tr::tr("Other nodes pass the token"))},
        {"EXCNAK", EXCNAK, Tr::tr("Too many NAKs"),
         Tr::tr("The destination refused 128 enquiries, or 4 with FOURNAKS. The chip keeps trying. Only "
                "Clear Flags for POR clears this bit."),
         flag(unseen, Tr::tr("The destination keeps refusing"))},
        {"TENTID", TENTID, Tr::tr("Tentative ID answered"),
         Tr::tr("Shows that a node exists, unless it is the one that we pass the token to."),
         flag(unseen, Tr::tr("That node took the token"))},
        {"NEWNXTID", NEW_NEXTID, Tr::tr("New successor"), Tr::tr("Only reading Next ID clears it."),
         flag(unseen, Tr::tr("Next ID has changed"))},
    };
}

std::vector<Field> pointerHighFields()
{
    using namespace pointer;
    const QString title = Tr::tr("Address, upper bits");
    const QString help = Tr::tr("They take effect when the low byte is written.");
    return {
        {"RDDATA", RDDATA, Tr::tr("Direction"), Tr::tr("Whether the data register will be read or written."),
         flag(Tr::tr("Writing"), Tr::tr("Reading", "a direction of RAM access"))},
        {"AUTOINC", AUTOINC, Tr::tr("Auto-increment"),
         Tr::tr("Moves the pointer on after each access to the data."),
         flag(Tr::tr("The pointer stays"), Tr::tr("The pointer advances"))},
        {"DMAEN",
         DMAEN,
         Tr::tr("DMA enable"),
         Tr::tr("Starts a transfer when the low byte is written, and clears itself at the end."),
         flag(Tr::tr("No transfer"), Tr::tr("Transferring")),
         {},
         Models::Com20022},
        {"A10-8", ADDRESS, title, help, {}, {}, Models::Com2002x},
        {"A9-8", 0x03, title, help, {}, {}, Models::Com20051},
    };
}

std::vector<Field> pointerLowFields()
{
    const QString title = Tr::tr("Address, lower bits");
    const QString help = Tr::tr("Writing them loads the whole pointer.");
    return {
        {"A7-0", 0xFF, title, help, {}, {}, Models::All, isNarrow},
        {"A7-1", 0xFE, title, help, {}, {}, Models::Com20022, isWide},
        {"SWAP", pointer::SWAP, Tr::tr("Swap the bytes of a word"),
         Tr::tr("Exchanges the two bytes of each 16-bit access. It is set again every time the pointer is "
                "loaded."),
         flag(Tr::tr("The bus's own order"), Tr::tr("Swapped")), "byte_swap", Models::Com20022, isWide},
    };
}

std::vector<Field> configurationFields()
{
    using namespace configuration;
    return {
        {"RESET", RESET, Tr::tr("Software reset"),
         Tr::tr("Stops the core for as long as it is set, and clears the status, the diagnostics and Next "
                "ID. With EF set, it also clears the interrupt mask. The other settings stay."),
         flag(Tr::tr("Running"), Tr::tr("Held in reset"))},
        {"CCHEN", CCHEN, Tr::tr("Command chaining"),
         Tr::tr("Queues two receptions and two transmissions, so that none is missed while software catches "
                "up. It moves bits in the status register."),
         flag(Tr::tr("One command at a time"), Tr::tr("Two commands queue up")), "command_chaining"},
        {"TXEN", TXEN, Tr::tr("Transmitter"),
         Tr::tr("Connects the transmitter to the line. Set it last, once the rate is right and the ID is "
                "known to be free."),
         flag(Tr::tr("Off: it only listens"), Tr::tr("On: it takes part in the ring"))},
        {"ET",
         ET,
         Tr::tr("Timeouts"),
         Tr::tr("Stretches the response and idle times for long cables. All nodes must agree. ET1 is bit 4 "
                "and ET2 bit 3; some old drivers have × 4 and × 8 the other way round."),
         {{3, "1", Tr::tr("Standard")},
          {1, "4", Tr::tr("Extended × 4")},
          {2, "8", Tr::tr("Extended × 8")},
          {0, "16", Tr::tr("Extended × 16")}},
         "timeouts"},
        {"BACKPLANE",
         BACKPLANE,
         Tr::tr("Signalling"),
         Tr::tr("Dipulse drives a hybrid for coax or twisted pair. Backplane drives RS-485, fibre or an "
                "open-drain line."),
         {{0, "dipulse", Tr::tr("Dipulse")}, {1, "backplane", Tr::tr("Backplane")}},
         "signalling"},
        {"SUBAD", SUBAD, Tr::tr("Sub-address"), Tr::tr("Chooses the register at address 7."),
         subAddresses(4)},
    };
}

std::vector<Field> setup1Fields()
{
    using namespace setup1;
    return {
        {"P1MODE", P1MODE, Tr::tr("Push-pull output"),
         Tr::tr("How nPULSE1 is driven with backplane signalling. An RS-485 transceiver wants push-pull; "
                "outputs that share a wire must be open drain."),
         flag(Tr::tr("Open drain"), Tr::tr("Push-pull")), "push_pull"},
        {"FOURNAKS", FOURNAKS, Tr::tr("Report after four NAKs"),
         Tr::tr("How many refusals it takes to set EXCNAK."),
         flag(Tr::tr("After 128 NAKs"), Tr::tr("After 4 NAKs")), "four_naks"},
        {"ET3", ET3, Tr::tr("Timeouts cut to a third"),
         Tr::tr("Divides the response and idle times by 3, for a quicker reconfiguration on a short line."),
         flag(Tr::tr("Full length"), Tr::tr("Divided by 3")), "short_timeouts", Models::Com20051},
        {"RCVALL", RCVALL, Tr::tr("Receive all packets"),
         Tr::tr("Stores packets between other nodes too. It acknowledges only its own."),
         flag(Tr::tr("Only its own"), Tr::tr("Every packet on the line")), "receive_all"},
        {"CKP",
         CKP,
         Tr::tr("Clock prescaler"),
         Tr::tr("Each step halves the data rate and doubles every time. It must be 0 while the clock "
                "multiplier is on. The rates named are for the standard crystal."),
         {{0, {}, Tr::tr("÷ 8: the clock's full rate")},
          {1, {}, Tr::tr("÷ 16: 1.25 Mbit/s")},
          {2, {}, Tr::tr("÷ 32: 625 kbit/s")},
          {3, {}, Tr::tr("÷ 64: 312.5 kbit/s")},
          {4, {}, Tr::tr("÷ 128: 156.25 kbit/s")}},
         {},
         Models::All,
         hasClock<false>},
        {"CKP",
         CKP,
         Tr::tr("Clock prescaler"),
         Tr::tr("Divides the doubled clock. The rates named are for the standard crystal."),
         {{0, {}, Tr::tr("÷ 8: the clock's full rate")},
          {1, {}, Tr::tr("÷ 16: 2.5 Mbit/s")},
          {2, {}, Tr::tr("÷ 32: 1.25 Mbit/s")},
          {3, {}, Tr::tr("÷ 64: 625 kbit/s")},
          {4, {}, Tr::tr("÷ 128: 312.5 kbit/s")}},
         {},
         Models::All,
         hasClock<true>},
        {"SLOWARB", SLOWARB, Tr::tr("Slow RAM arbitration"),
         Tr::tr("Halves the clock that shares the RAM with the processor. The COM20022 needs it at 10 "
                "Mbit/s, and the COM20051 at 5."),
         flag(Tr::tr("Full speed"), Tr::tr("Half speed")), "slow_arbitration"},
    };
}

std::vector<Field> setup2Fields()
{
    using namespace setup2;
    return {
        {"RBUSTMG", RBUSTMG, Tr::tr("Fast read cycles"),
         Tr::tr("For a quick processor on a bus that is not multiplexed. The COM20022's BUSTMG pin must be "
                "high."),
         flag(Tr::tr("Normal"), Tr::tr("Fast")), "fast_read"},
        {"CKUP",
         CKUP,
         Tr::tr("Clock multiplier"),
         Tr::tr("May change only once after a hardware reset. The core then stops until Start Internal "
                "Operation, at least 1 ms later."),
         {{0, {}, Tr::tr("20 MHz: up to 2.5 Mbit/s")},
          {1, {}, Tr::tr("40 MHz: 5 Mbit/s")},
          {3, {}, Tr::tr("80 MHz: 10 Mbit/s (COM20022)")}}},
        {"EF", EF, Tr::tr("Enhanced functions"),
         Tr::tr("Fixes the timing faults of revision B, such as an old Tentative ID that matches once more. "
                "Needed at 10 "
                "Mbit/s, and best for any new design."),
         flag(Tr::tr("As revision B"), Tr::tr("Enhanced")), "enhanced_functions"},
        {"NOSYNC", NOSYNC, Tr::tr("Wake on a busy line"),
         Tr::tr("Without it, the core writes its 0xD1 signature only on an idle line, which a working "
                "network never has."),
         flag(Tr::tr("Waits for an idle line"), Tr::tr("Wakes at once")), "no_sync"},
        {"RCNTM",
         RCNTM,
         Tr::tr("Largest ring"),
         Tr::tr("Shortens the lost-token timer, so that a small ring recovers sooner. All nodes must agree."),
         {{0, "255", Tr::tr("255 nodes")},
          {1, "64", Tr::tr("64 nodes")},
          {2, "32", Tr::tr("32 nodes")},
          {3, "16", Tr::tr("16 nodes")}},
         "max_nodes"},
    };
}

std::vector<Field> busFields()
{
    using namespace bus;
    return {
        {"W16",
         W16,
         Tr::tr("Bus width"),
         Tr::tr("How much of the RAM one access moves, by the processor or by DMA."),
         {{0, "8", Tr::tr("8 bits")}, {1, "16", Tr::tr("16 bits")}},
         "bus_width"},
        {"ITCEN", ITCEN, Tr::tr("Count DMA transfers"),
         Tr::tr("Lets the chip's own counter end a transfer, as well as the TC pin."),
         flag(Tr::tr("Only the TC pin ends it"), Tr::tr("The count ends it too")), "dma_internal_count",
         Models::All, hasPlainDma},
        {"RTRG",
         RTRG,
         Tr::tr("Next burst"),
         Tr::tr("What raises DREQ again after a programmed burst."),
         {{0, "external", Tr::tr("On the nREFEX pin")}, {1, "internal", Tr::tr("After the gate time")}},
         "dma_retrigger",
         Models::All,
         hasProgrammedDma},
        {"TC8",
         TC8,
         Tr::tr("Terminal count, bit 8"),
         Tr::tr("The other eight bits are in DMA Count."),
         {},
         {},
         Models::All,
         hasPlainDma},
        {"RSYN", RSYN, Tr::tr("Start after a refresh"),
         Tr::tr("Holds the first burst back until nREFEX pulses."),
         flag(Tr::tr("Starts at once"), Tr::tr("Waits for a refresh")), "dma_after_refresh", Models::All,
         isRetriggered<false>},
        {"GTTM",
         GTTM,
         Tr::tr("Gate time"),
         Tr::tr("The minimum pause between two bursts."),
         {{0, "350ns", Tr::tr("350 ns")}, {1, "750ns", Tr::tr("750 ns")}},
         "dma_gate_time",
         Models::All,
         isRetriggered<true>},
        {"DMAMD",
         DMAMD,
         Tr::tr("DMA mode"),
         Tr::tr("How long DREQ stays active. It decides what bits 5 and 4 and DMA Count mean."),
         {{0, "single", Tr::tr("Single transfers")},
          {1, "burst", Tr::tr("One burst")},
          {2, "timed-bursts", Tr::tr("Bursts by time")},
          {3, "counted-bursts", Tr::tr("Bursts by cycles")}},
         "dma_mode"},
        {"TCPOL", TCPOL, Tr::tr("TC pin"), Tr::tr("The level at which the TC pin ends a transfer."),
         polarities(), "dma_tc_polarity"},
        {"DRQPOL", DRQPOL, Tr::tr("DREQ pin"), Tr::tr("The level at which the DREQ pin asks for a transfer."),
         polarities(), "dma_request_polarity"},
    };
}

std::vector<Field> dmaCountFields()
{
    return {
        {"TC",
         0xFF,
         Tr::tr("Terminal count"),
         Tr::tr("With TC8, the number of transfers. All zeros mean 512."),
         {},
         {},
         Models::All,
         hasPlainDma},
        {"TIM",
         0xFF,
         Tr::tr("Burst time"),
         Tr::tr("In steps of 100 ns. 0 means 25.6 µs."),
         {},
         {},
         Models::All,
         hasDmaMode<DmaMode::BurstByTimer>},
        {"CYC",
         0xFF,
         Tr::tr("Burst cycles"),
         Tr::tr("0 means 256, and 1 is forbidden."),
         {},
         {},
         Models::All,
         hasDmaMode<DmaMode::BurstByCycles>},
    };
}

std::vector<Field> routingFields()
{
    using namespace routing;
    std::vector<Choice> pins(8);
    for (int pin = 0; pin < int(pins.size()); ++pin)
        pins[pin] = {pin, QString("P1.%1").arg(pin), QString("P1.%1").arg(pin)};
    const auto route = flag(Tr::tr("Not routed"), Tr::tr("Routed"));
    return {
        {"5MBPS", MBPS5, Tr::tr("Double clock"), Tr::tr("Runs the core at 40 MHz. It needs SLOWARB."),
         flag(Tr::tr("20 MHz: up to 2.5 Mbit/s"), Tr::tr("40 MHz: 5 Mbit/s"))},
        {"DEC", DEC, Tr::tr("Interrupt pin"),
         Tr::tr("The pin of port 1 that carries the interrupt with EXT."), pins, "interrupt_pin"},
        {"EXT", EXT, Tr::tr("Interrupt to port 1"),
         Tr::tr("For an external interrupt controller. INT0 and INT1 come first."), route},
        {"INT1", INT1, Tr::tr("Interrupt to INT1"),
         Tr::tr("Shares the processor's INT1 input. INT0 comes first."), route},
        {"INT0", INT0, Tr::tr("Interrupt to INT0"), Tr::tr("Shares the processor's INT0 input."), route},
    };
}

std::vector<Register> makeRegisters()
{
    constexpr Access both = Access::ReadWrite;
    constexpr Address selected = Address::Selected;
    const auto whole = [](const char* name, const QString& title) {
        return std::vector<Field>{{name, 0xFF, title}};
    };
    const auto subAddress = [](int count, Models models) {
        return Field{"SUBAD",
                     0x07,
                     Tr::tr("Sub-address"),
                     Tr::tr("Writing the configuration register clears bit 2."),
                     subAddresses(count),
                     {},
                     models};
    };
    return {
        {Reg::Status,
         "status",
         Tr::tr("Status"),
         Address::Status,
         {},
         Access::Read,
         status::AFTER_RESET,
         Tr::tr("The state of the receiver and the transmitter. A write to this address goes to the "
                "interrupt mask."),
         {},
         Models::All,
         statusFields()},
        {Reg::InterruptMask,
         "interrupt_mask",
         Tr::tr("Interrupt Mask"),
         Address::InterruptMask,
         {},
         Access::Write,
         0,
         Tr::tr("Which events assert the interrupt pin. It cannot be read back: this address reads as the "
                "status."),
         {},
         Models::All,
         maskFields()},
        {Reg::Diagnostic,
         "diagnostic",
         Tr::tr("Diagnostic Status"),
         Address::Diagnostic,
         {},
         Access::Read,
         0,
         Tr::tr("What the chip has noticed on the line. A write to this address is a command."),
         Tr::tr("Reading it clears all but EXCNAK and NEWNXTID."),
         Models::All,
         diagnosticFields()},
        {Reg::Command,
         "command",
         Tr::tr("Command"),
         Address::Command,
         {},
         Access::Write,
         0,
         Tr::tr("Takes the commands of the command table, and nothing else. This address reads as the "
                "diagnostic status.")},
        {Reg::PointerHigh,
         "pointer_high",
         Tr::tr("Address Pointer High"),
         Address::PointerHigh,
         {},
         both,
         0,
         Tr::tr("The upper half of the RAM pointer. Write it first."),
         {},
         Models::All,
         pointerHighFields()},
        {Reg::PointerLow,
         "pointer_low",
         Tr::tr("Address Pointer Low"),
         Address::PointerLow,
         {},
         both,
         0,
         Tr::tr("The lower half of the RAM pointer. Write it last."),
         {},
         Models::All,
         pointerLowFields()},
        {Reg::Data,
         "data",
         Tr::tr("Data"),
         Address::Data,
         {},
         both,
         0,
         Tr::tr("Reads or writes the packet RAM at the pointer."),
         Tr::tr("Reading it moves the pointer."),
         Models::All,
         whole("D", Tr::tr("RAM byte"))},
        {Reg::SubAddress,
         "sub_address",
         Tr::tr("Sub-Address"),
         Address::SubAddress,
         {},
         both,
         0,
         Tr::tr(
             "Chooses the register at address 7. Its two low bits are also in the configuration register."),
         {},
         Models::Com2002x,
         {subAddress(7, Models::Com20022), subAddress(5, Models::Com20020)}},
        {Reg::Configuration,
         "configuration",
         Tr::tr("Configuration"),
         Address::Configuration,
         {},
         both,
         configuration::ET,
         Tr::tr("The transmitter, the timeouts and the signalling."),
         {},
         Models::All,
         configurationFields()},
        {Reg::TentativeId,
         "tentative_id",
         Tr::tr("Tentative ID"),
         selected,
         Sub::TentativeId,
         both,
         0,
         Tr::tr("The ID to watch for. TENTID is set when that node takes the token, which is how a ring is "
                "mapped."),
         {},
         Models::All,
         whole("TID", Tr::tr("Tentative ID"))},
        {Reg::NodeId,
         "node_id",
         Tr::tr("Node ID"),
         selected,
         Sub::NodeId,
         both,
         0,
         Tr::tr("This node's address, which must be unique. The core sleeps while it is 0, so set the rate "
                "first."),
         {},
         Models::All,
         whole("NID", Tr::tr("Node ID"))},
        {Reg::Setup1,
         "setup1",
         Tr::tr("Setup 1"),
         selected,
         Sub::Setup1,
         both,
         0,
         Tr::tr("Rates up to 2.5 Mbit/s, and how the chip receives."),
         {},
         Models::All,
         setup1Fields()},
        {Reg::NextId, "next_id", Tr::tr("Next ID"), selected, Sub::NextId, Access::Read, 0,
         Tr::tr("The node that this one passes the token to. A write here goes to a factory test register."),
         Tr::tr("Reading it clears NEWNXTID."), Models::All, whole("NXTID", Tr::tr("Next ID"))},
        {Reg::Setup2,
         "setup2",
         Tr::tr("Setup 2"),
         selected,
         Sub::Setup2,
         both,
         0,
         Tr::tr("Rates above 2.5 Mbit/s, and the lost-token timer."),
         {},
         Models::Com2002x,
         setup2Fields()},
        {Reg::BusControl,
         "bus_control",
         Tr::tr("Bus Control"),
         selected,
         Sub::BusControl,
         both,
         0,
         Tr::tr("The width of the processor's bus, and DMA."),
         {},
         Models::Com20022,
         busFields()},
        {Reg::DmaCount,
         "dma_count",
         Tr::tr("DMA Count"),
         selected,
         Sub::DmaCount,
         both,
         0,
         Tr::tr("The length of a DMA transfer or of a burst, as the DMA mode decides."),
         {},
         Models::Com20022,
         dmaCountFields()},
        {Reg::InterruptRouting,
         "interrupt_routing",
         Tr::tr("Interrupt Routing"),
         Address::InterruptRouting,
         {},
         both,
         0,
         Tr::tr("Where the core's interrupt goes, and the clock for 5 Mbit/s."),
         {},
         Models::Com20051,
         routingFields()},
        {Reg::AddressDecode,
         "address_decode",
         Tr::tr("Address Decode"),
         {},
         {},
         both,
         0,
         Tr::tr("Places the other registers in the processor's external data memory. Write it before any of "
                "them."),
         {},
         Models::Com20051,
         {{"A15-8",
           0xFF,
           Tr::tr("Register page"),
           Tr::tr("The upper byte of the registers' addresses. Keep it clear of external RAM."),
           {},
           "register_page"}}},
    };
}

} // namespace

const std::vector<Register>& allRegisters()
{
    static const std::vector<Register> registers = makeRegisters();
    return registers;
}

} // namespace arcscope::chip
