#include "core/chip/startup_code.h"

#include "core/base/bytes.h"
#include "core/chip/checks.h"
#include "core/chip/consequences.h"

#include <QRegularExpression>

namespace arcscope::chip {

namespace {

// Makes text safe inside a C comment: it cannot end the comment, open another, or make a trigraph or a line
// splice.
QString forComment(const QString& text)
{
    static const QRegularExpression unsafe(R"([^ -~]|[*?\\])");
    return text.normalized(QString::NormalizationForm_KD)
        .remove(QRegularExpression("\\p{M}"))
        .replace(unsafe, "_");
}

// Source code is not translated.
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
        checkId();
        setBus();
        join();
        const QString signature = "int " + functionName + (m_profile.id() ? "(void)" : "(uint8_t node_id)");
        return preamble() + signature + ";\n\n" + signature + "\n{" + m_body
            + "    return ARCNET_STARTED;\n}\n";
    }

private:
    QString preamble() const
    {
        const QString name = m_profile.name.isEmpty() ? QString() : " * " + forComment(m_profile.name) + '\n';
        const QString rate = keyword(*m_profile.rate());
        return "/*\n" + name + " * Starts a " + title(m_profile.model) + " at " + rate.chopped(1) + ' '
            + rate.back()
            + "bit/s, and joins the ring. Written by Arcscope.\n"
              " * Call it after a hardware reset, with the chip's interrupt disabled.\n"
              " */\n"
              "#include <stdint.h>\n\n"
              "/* Supply these. An address is the register's number, as in the datasheet. */\n"
              "uint8_t arcnet_read(uint8_t address);\n"
              "void arcnet_write(uint8_t address, uint8_t value);\n"
              "void arcnet_delay_us(uint32_t microseconds);\n"
            + (mapsRegisters()
                   ? "void arcnet_write_address_decode(uint8_t value); /* at 0xFFFF in external data */\n"
                   : "")
            + "\n"
              "#define ARCNET_STARTED 0\n"
              "#define ARCNET_NO_CHIP 1  /* it does not answer as a reset chip should */\n"
              "#define ARCNET_ID_TAKEN 2 /* the ID is not free; nothing was transmitted */\n\n";
    }

    bool mapsRegisters() const { return m_profile.registers[Reg::AddressDecode] != 0; }

    void reset()
    {
        if (mapsRegisters()) {
            paragraph("Place the registers in memory, before any of them is used.");
            statement("arcnet_write_address_decode(" + hexByte(m_profile.registers[Reg::AddressDecode])
                      + ");");
        }
        if (m_profile.model != Model::Com20051) {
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
    }

    void setClock()
    {
        paragraph("The data rate and the options.");
        writeSetting(Reg::Setup1);
        writeSetting(Reg::InterruptRouting);
        writeSetting(Reg::Setup2);
        if (m_profile.has(Reg::Setup2, setup2::CKUP)) {
            paragraph(
                "The clock multiplier, which may change only once, has stopped the core. Let it settle.");
            delay(1ms);
            write(Reg::Command, command::START_OPERATION, "Start Internal Operation");
        }
    }

    void wake()
    {
        paragraph("A node ID wakes the core. Its transmitter is still off.");
        select(Reg::NodeId);
        statement(
            QString("arcnet_write(7, %1);").arg(m_profile.id() ? m_profile.id()->toString() : "node_id"),
            "Node ID");
        if (!m_profile.has(Reg::Setup2, setup2::NOSYNC))
            return; // the signature would wait for an idle line
        paragraph("A working core writes its signature to the first byte of RAM.");
        delay(1ms);
        write(Reg::PointerHigh, pointer::RDDATA);
        write(Reg::PointerLow, 0);
        delay(2us);
        failIf(read(Reg::Data) + " != " + hexByte(ramSignature), "ARCNET_NO_CHIP");
    }

    void checkId()
    {
        paragraph(
            "Listen for as long as the token may take to come round. DUPID means that the ID is in use.");
        statement("(void)" + read(Reg::Diagnostic) + ';', "reading clears it");
        delay(limitsOf(m_profile)->lostToken);
        failIf(read(Reg::Diagnostic) + " & " + hexByte(diagnostic::DUPID), "ARCNET_ID_TAKEN");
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
        give(receiveTo(0, m_profile.broadcasts),
             m_profile.broadcasts ? "Enable Receive: page 0, broadcasts too" : "Enable Receive: page 0");
        writeSetting(Reg::InterruptMask);

        paragraph("Join. The first token may take another lost-token time to come, and sets DUPID.");
        write(Reg::Configuration, m_configuration | configuration::TXEN);
    }

    // Without EF, commands must be a quarter of a bit apart: 1.6 µs at the lowest rate (10.2).
    void give(std::uint8_t command, const QString& remark)
    {
        write(Reg::Command, command, remark);
        if (!m_profile.has(Reg::Setup2, setup2::EF) && *m_profile.rate() < arcnet::DataRate::Kbit2500)
            delay(2us);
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
        statement(QString("arcnet_delay_us(%1UL);").arg(qint64(toMicroseconds(time))));
    }

    void failIf(const QString& condition, const char* result)
    {
        statement("if (" + condition + ')');
        statement(QString("    return %1;").arg(result));
    }

    void paragraph(const char* comment) { m_body += QString("\n    /* %1 */\n").arg(comment); }

    void statement(const QString& code, const QString& remark = {})
    {
        constexpr int remarkColumn = 26;
        m_body += "    "
            + (remark.isEmpty() ? code : code.leftJustified(remarkColumn) + "/* " + remark + " */") + '\n';
    }

    const Profile& m_profile;
    std::uint8_t m_configuration;
    QString m_body;
};

} // namespace

QString startUpCode(const Profile& profile, const QString& functionName)
{
    requireValid(profile);
    return StartUpWriter(profile).source(functionName);
}

} // namespace arcscope::chip
