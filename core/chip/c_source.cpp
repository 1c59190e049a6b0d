#include "core/chip/c_source.h"

#include "core/chip/crystal.h"

#include <QRegularExpression>

#include <cmath>

namespace arcscope::chip::c {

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

} // namespace

QString heading(const Profile& profile, const QStringList& lines)
{
    const QString name = profile.name.isEmpty() ? QString() : " * " + forComment(profile.name) + '\n';
    return "/*\n" + name + " * " + lines.join("\n * ") + "\n */\n";
}

QString chipAndRate(const Profile& profile)
{
    const QString rate = rateKeyword(*profile.bitsPerSecond());
    return title(profile.model) + " at " + rate.chopped(1) + ' ' + rate.back() + "bit/s"
        + (profile.otherCrystal ? " (crystal: " + crystalKeyword(profile.crystal()) + ')' : QString());
}

QString startSignature(const Profile& profile, const QString& functionName)
{
    return "int " + functionName + (profile.id() ? "(void)" : "(uint8_t node_id)");
}

QString startDeclarations(const Profile& profile)
{
    return QString("/* Supply these. An address is the register's number, as in the datasheet. */\n"
                   "uint8_t arcnet_read(uint8_t address);\n"
                   "void arcnet_write(uint8_t address, uint8_t value);\n"
                   "void arcnet_delay_us(uint32_t microseconds);\n")
        + (profile.registers[Reg::AddressDecode] != 0
               ? "void arcnet_write_address_decode(uint8_t value); /* at 0xFFFF in external data */\n"
               : "")
        + "\n"
          "#define ARCNET_STARTED 0\n"
          "#define ARCNET_NO_CHIP 1  /* it does not answer as a reset chip should */\n"
          "#define ARCNET_ID_TAKEN 2 /* the ID is not free; nothing was transmitted */\n"
          "#define ARCNET_NO_TOKEN 3 /* the line is active, but not at this rate; nothing was transmitted "
          "*/\n";
}

// Without EF, commands must be a quarter of a bit apart, and an Enable command must come half a bit after TA
// or RI rose (COM20022I datasheet, 10.2). The COM20051I has no EF, and its datasheet has no such rule.
int commandDelay(const Profile& profile)
{
    if (profile.model == Model::Com20051 || profile.has(Reg::Setup2, setup2::EF))
        return 0;
    return int(std::ceil(0.5e6 / *profile.bitsPerSecond()));
}

} // namespace arcscope::chip::c
