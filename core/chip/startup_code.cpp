#include "core/chip/startup_code.h"

#include "core/arcnet/timing.h"
#include "core/base/bytes.h"
#include "core/chip/c_source.h"
#include "core/chip/checks.h"
#include "core/chip/page_plan.h"

#include <cmath>

namespace arcscope::chip {

namespace {

// A program for page 0 need not supply arcnet_write_address_decode(), so the code must link without it.
constexpr auto optionalDecodeDeclaration = R"(#if defined(__GNUC__) && defined(__ELF__)
/* Optional while the registers are at page 0. It writes to 0xFFFF in external data. */
void arcnet_write_address_decode(uint8_t value) __attribute__((weak));
#endif

)";

constexpr auto pageZeroDecode = R"(#if defined(__SDCC_mcs51) || defined(__ICC8051__)
    *(volatile uint8_t __xdata *)0xFFFF = 0x00;
#elif defined(__C51__) || defined(__CX51__)
    *(volatile uint8_t xdata *)0xFFFF = 0x00;
#elif defined(__GNUC__) && defined(__ELF__)
    {
        void (*volatile supplied)(uint8_t) = arcnet_write_address_decode;
        if (supplied)
            arcnet_write_address_decode(0x00);
    }
#endif
)";

class StartUpWriter {
public:
    explicit StartUpWriter(const Profile& profile)
        : m_profile(profile)
        , m_configuration(profile.registers[Reg::Configuration] & settingBits(Reg::Configuration))
    {
    }

    QString source(const QString& functionName)
    {
        if (!m_profile.id()) {
            paragraph("ID 0 is the broadcast address.");
            failIf("node_id == 0", "ARCNET_ID_TAKEN");
        }
        reset();
        setClock();
        wake();
        listen();
        setBus();
        join();
        const QString signature = c::startSignature(m_profile, functionName);
        return preamble() + signature + ";\n\n" + signature + "\n{\n    uint8_t seen;\n" + m_body
            + "    return ARCNET_STARTED;\n}\n";
    }

private:
    QString preamble() const
    {
        return c::heading(
                   m_profile,
                   {"Starts a " + c::chipAndRate(m_profile) + ", and joins the ring. Written by Arcscope.",
                    "Call it after a hardware reset, with the chip's interrupt disabled.",
                    QString("It listens before it joins, and may take up to %1 ms. Its longest single delay "
                            "is %2 ms.")
                        .arg(std::chrono::ceil<std::chrono::milliseconds>(m_allDelays).count())
                        .arg(std::chrono::ceil<std::chrono::milliseconds>(m_longestDelay).count()),
                    pagePlanOf(m_profile).offered > 1
                        ? "Afterwards pages 0 and 1 receive. Do not send from either."
                        : "Afterwards page 0 receives. Do not send from it."})
            + "#include <stdint.h>\n\n" + c::startDeclarations(m_profile) + '\n'
            + (isAtPageZero() ? optionalDecodeDeclaration : "");
    }

    bool isCom20051() const { return m_profile.model == Model::Com20051; }
    bool isAtPageZero() const { return isCom20051() && m_profile.registers[Reg::AddressDecode] == 0; }
    QString nodeId() const { return m_profile.id() ? m_profile.id()->toString() : "node_id"; }

    void reset()
    {
        if (isCom20051()) {
            paragraph("Place the registers in memory, before any of them is used.");
            if (isAtPageZero())
                m_body += pageZeroDecode;
            else
                statement("arcnet_write_address_decode(" + hexByte(m_profile.registers[Reg::AddressDecode])
                          + ");");
        } else {
            paragraph("A write and a read at an odd address tell the chip what kind of bus it is on.");
            write(Reg::PointerLow, 0);
            statement("(void)" + read(Reg::PointerLow) + ';');
        }
        paragraph("Reset, and keep the core asleep with node ID 0 until everything is set.");
        write(Reg::Configuration, m_configuration | configuration::RESET);
        write(Reg::Configuration, m_configuration);
        write(Reg::NodeId, 0);
        const std::uint8_t steady = status::POR | status::TEST; // command chaining moves the other bits
        failIf('(' + read(Reg::Status) + " & " + hexByte(steady) + ") != " + hexByte(status::POR),
               "ARCNET_NO_CHIP");
        if (m_profile.has(Reg::BusControl, bus::W16))
            write(Reg::BusControl, 0, "8-bit access, in case this is a second start");
    }

    void setClock()
    {
        paragraph("The data rate and the options.");
        writeSetting(Reg::Setup1);
        writeSetting(Reg::InterruptRouting);
        if (!isCom20051())
            write(Reg::Setup2, m_profile.registers[Reg::Setup2] | setup2::NOSYNC);
        if (m_profile.has(Reg::Setup2, setup2::CKUP)) {
            paragraph(
                "The clock multiplier, which may change only once, has stopped the core. Let it settle.");
            delay(1ms);
            write(Reg::Command, command::START_OPERATION, "Start Internal Operation");
        }
    }

    // With NOSYNC the signature does not wait for an idle line, so it is set for this step in any case.
    void wake()
    {
        paragraph("The RAM outlasts a reset, so wipe any old signature.");
        write(Reg::PointerHigh, 0);
        write(Reg::PointerLow, 0);
        write(Reg::Data, 0);

        paragraph("A node ID wakes the core. Its transmitter is still off.");
        select(Reg::NodeId);
        statement(QString("arcnet_write(7, %1);").arg(nodeId()), "Node ID");
        if (isCom20051())
            return;
        paragraph("A working core writes its signature and its ID to the first bytes of RAM.");
        delay(1ms);
        checkSignature();
        if (!m_profile.has(Reg::Setup2, setup2::NOSYNC))
            write(Reg::Setup2, m_profile.registers[Reg::Setup2], "setup2: NOSYNC was only for the signature");
    }

    void checkSignature()
    {
        write(Reg::PointerHigh, pointer::RDDATA | pointer::AUTOINC);
        write(Reg::PointerLow, 0);
        delay(2us);
        failIf(read(Reg::Data) + " != " + hexByte(ramSignature), "ARCNET_NO_CHIP");
        failIf(read(Reg::Data) + " != " + nodeId(), "ARCNET_NO_CHIP");
    }

    // COM20022I datasheet, 6.9.1 and 6.10.2; COM20051I, "Entering the Network".
    void listen()
    {
        using namespace diagnostic;
        const Limits limits = *limitsOf(m_profile);
        const auto seen = [](std::uint8_t bits) { return "(seen & " + hexByte(bits) + ')'; };
        const auto listenFor = [&](Duration time) {
            delay(time);
            statement("seen |= " + read(Reg::Diagnostic) + ';');
        };
        paragraph("Listen for as long as the token may take to come round.");
        statement("(void)" + read(Reg::Diagnostic) + ';', "reading clears it");
        delay(limits.lostToken);
        statement("seen = " + read(Reg::Diagnostic) + ';');
        open('!' + seen(TOKEN), "No TOKEN. A slower network may be in the quiet spell of a reconfiguration.");
        listenFor(longestQuietSpell());
        close();
        open(seen(RCVACT) + " && (" + read(Reg::Status) + " & " + hexByte(status::RECON) + ')',
             "RCVACT and RECON. The ring may be just forming, so listen once more.");
        listenFor(std::max(limits.lostToken, limits.longestReconfiguration));
        close();

        paragraph(
            "Activity without a token means a wrong rate or bad wiring. Joining would stop that network.");
        failIf(seen(RCVACT | TOKEN) + " == " + hexByte(RCVACT), "ARCNET_NO_TOKEN");
        paragraph("DUPID means that the ID is in use.");
        failIf(seen(DUPID), "ARCNET_ID_TAKEN");
        if (!isCom20051())
            return;
        paragraph("This core writes its signature and its ID to the RAM only on an idle line.");
        open('!' + seen(RCVACT), "No RCVACT.");
        checkSignature();
        close();
    }

    // Of any network: the lowest rate, the longest timeouts, and no node but 1.
    Duration longestQuietSpell() const
    {
        const arcnet::Timing slowest({arcnet::DataRate::Kbit156, arcnet::Timeouts::Times16});
        const Duration spell = slowest.idleTimeout() + slowest.claimDelay(arcnet::NodeId(1));
        return std::chrono::ceil<std::chrono::milliseconds>(spell / std::min(m_profile.clockFactor(), 1.0));
    }

    void setBus()
    {
        if (m_profile.registers[Reg::BusControl] == 0 && m_profile.registers[Reg::DmaCount] == 0)
            return;
        paragraph("The processor's bus.");
        if (m_profile.has(Reg::BusControl, bus::W16)) {
            write(Reg::PointerLow, m_profile.registers[Reg::PointerLow] & pointer::SWAP,
                  "SWAP, before W16; repeat it in bit 0 of every pointer");
        }
        writeSetting(Reg::DmaCount);
        writeSetting(Reg::BusControl);
    }

    void join()
    {
        using namespace command;
        paragraph("Get ready for the first packet.");
        give(DEFINE_CONFIGURATION | (m_profile.longPackets ? LONG_PACKETS : 0),
             m_profile.longPackets ? "Define Configuration: long packets too"
                                   : "Define Configuration: short packets");
        give(CLEAR_FLAGS | FLAG_POR | FLAG_RECON, "Clear Flags: POR and RECON");
        // Without chaining, RI is set until a page is offered, and would interrupt at once.
        const bool isChained = m_configuration & configuration::CCHEN;
        if (isChained)
            writeSetting(Reg::InterruptMask);
        for (int page = 0; page < pagePlanOf(m_profile).offered; ++page) {
            give(receiveTo(page, m_profile.broadcasts),
                 QString("Enable Receive: page %1").arg(page)
                     + (m_profile.broadcasts ? ", broadcasts too" : ""));
        }
        if (!isChained)
            writeSetting(Reg::InterruptMask);

        paragraph("Join. The first token may take another lost-token time to come, and sets DUPID.");
        write(Reg::Configuration, m_configuration | configuration::TXEN);
    }

    void give(std::uint8_t command, const QString& remark)
    {
        write(Reg::Command, command, remark);
        if (const int pause = c::commandDelay(m_profile); pause != 0)
            delay(std::chrono::microseconds(pause));
    }

    void writeSetting(Reg id)
    {
        if (includes(registerOf(id).models, m_profile.model))
            write(id, m_profile.registers[id]);
    }

    void write(Reg id, std::uint8_t value, QString remark = {})
    {
        if (remark.isEmpty()) {
            RegisterValues values = m_profile.registers;
            values[id] = value;
            const QString bits =
                value == 0 ? QString() : summarize(m_profile.model, id, values).replace(" · ", ", ");
            remark = registerOf(id).key + (bits.isEmpty() ? bits : ": " + bits);
        }
        select(id);
        statement(QString("arcnet_write(%1, %2);").arg(int(*registerOf(id).address)).arg(hexByte(value)),
                  remark);
    }

    // The COM20051I has no sub-address register, only the two bits in its configuration register.
    void select(Reg id)
    {
        const std::optional<Sub> sub = registerOf(id).sub;
        if (!sub)
            return;
        const bool isDirect = includes(registerOf(Reg::SubAddress).models, m_profile.model);
        statement(QString("arcnet_write(%1, %2);")
                      .arg(int(isDirect ? Address::SubAddress : Address::Configuration))
                      .arg(hexByte(std::uint8_t(*sub) | (isDirect ? 0 : m_configuration))),
                  "select " + registerOf(id).key);
    }

    static QString read(Reg id) { return QString("arcnet_read(%1)").arg(int(*registerOf(id).address)); }

    void delay(Duration time)
    {
        m_allDelays += time;
        m_longestDelay = std::max(m_longestDelay, time);
        statement(QString("arcnet_delay_us(%1UL);").arg(qint64(std::ceil(toMicroseconds(time)))));
    }

    void failIf(const QString& condition, const char* result)
    {
        statement("if " + bracketed(condition));
        statement(QString("    return %1;").arg(result));
    }

    void open(const QString& condition, const char* comment)
    {
        statement("if " + bracketed(condition) + " {");
        m_indent += "    ";
        statement(QString("/* %1 */").arg(comment));
    }

    void close()
    {
        m_indent.chop(4);
        statement("}");
    }

    static QString bracketed(const QString& condition)
    {
        return condition.startsWith('(') && condition.indexOf(')') == condition.size() - 1
            ? condition
            : '(' + condition + ')';
    }

    void paragraph(const char* comment) { m_body += QString("\n    /* %1 */\n").arg(comment); }

    void statement(const QString& code, const QString& remark = {})
    {
        constexpr int remarkColumn = 26;
        m_body += m_indent
            + (remark.isEmpty() ? code : code.leftJustified(remarkColumn) + "/* " + remark + " */") + '\n';
    }

    const Profile& m_profile;
    std::uint8_t m_configuration;
    Duration m_allDelays{};
    Duration m_longestDelay{};
    QString m_body;
    QString m_indent = "    ";
};

} // namespace

QString startUpCode(const Profile& profile, const QString& functionName)
{
    requireValid(profile);
    return StartUpWriter(profile).source(functionName);
}

} // namespace arcscope::chip
