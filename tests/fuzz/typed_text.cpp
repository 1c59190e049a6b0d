// What people type: values, and the files made of them. The first byte of the input says which.

#include "core/analysis/names_file.h"
#include "core/base/typed.h"
#include "core/chip/profile_file.h"
#include "core/chip/register_dump.h"
#include "core/decode/bacnet_typed.h"
#include "core/decode/decode_as.h"
#include "device/emulator/scenario/scenario.h"
#include "tests/fuzz/target.h"

#include <QFile>

#include <cmath>

namespace arcscope::fuzz {

namespace {

void feedValue(const QString& text)
{
    mayRefuse([&] { expect(typed::duration(text) >= 0s, "no time is negative"); });
    mayRefuse([&] { typed::byteSize(text); });
    mayRefuse([&] { expect(std::abs(typed::integer(text, -999, 999)) <= 999, "a number keeps its bounds"); });
    mayRefuse([&] { expect(typed::probability(text) <= 1, "no probability is above 1"); });
    mayRefuse([&] { expect(std::isfinite(typed::real(text)), "a number is finite"); });
    mayRefuse([&] { typed::hexBytes(text); });
    mayRefuse([&] { typed::boolean(text); });
    mayRefuse([&] { arcnet::parseDataRate(text); });
    mayRefuse([&] { arcnet::parseNodeSet(text); });
    mayRefuse([&] { decode::bacnet::Remote::parse(text); });
    mayRefuse([&] { decode::bacnet::parseObject(text); });
    mayRefuse([&] { decode::bacnet::parseProperty({}, text); });
    mayRefuse([&] { decode::DecodeRule::parse(text); });
}

void feedProfile(const QByteArray& content)
{
    std::optional<chip::Profile> profile;
    mayRefuse([&] { profile = chip::parseProfile(content).profile; });
    if (profile)
        expect(chip::parseProfile(chip::toToml(*profile).toUtf8()).profile == *profile,
               "a profile reads back");
}

void feedTypedText(ByteView input)
{
    const char kind = char(takeByte(input));
    const QByteArray content = toByteArray(input);
    if (kind == 's')
        mayRefuse([&] { emulator::parseScenario(content); });
    else if (kind == 'n')
        mayRefuse([&] { analysis::parseNames(content, "names.csv"); });
    else if (kind == 'p')
        feedProfile(content);
    else if (kind == 'd')
        mayRefuse(
            [&] { check(chip::parseDump(QString::fromUtf8(content), chip::Model::Com20022).profile()); });
    else
        feedValue(QString::fromUtf8(content));
}

QByteArrayList typedTextSeeds()
{
    QByteArrayList seeds{"v1h 30,5min", "v1,5 MiB",  "v0x2A",        "v0.1 %",
                         "vCD:82 0x03", "v2,5 Mbps", "v1, 5, 10-14", "vcode=0x42:bacnet"};
    seeds << "dconfiguration=0x3C, 7.2: 08 chip=com20051"
          << "dCOM20020\n6    Configuration  0x3C  TXEN\nsetup 1 18h"
          << "pchip = com20020\ncrystal = 14.7456MHz\nrate = 1.8432M\nmedium = fibre";
    for (const char* name :
         {"lone-node", "mixed-encapsulation", "no-token", "routing-loop", "capture-loss"}) {
        QFile scenario(QString(":/scenarios/%1.toml").arg(name));
        expect(scenario.open(QIODevice::ReadOnly), "the scenario is built in");
        seeds << 's' + scenario.readAll();
    }
    for (const QString& name : chip::presetNames())
        seeds << 'p' + chip::toToml(chip::preset(name)).toUtf8();
    return seeds << "nID,Name,Segment\n5,\"AHU, \"\"1\"\"\",Roof\n0x0A,'=Chiller,\n"
                 << "nPlant\r\nMAC;Description\r\n7;Fan";
}

} // namespace

ARCSCOPE_FUZZ_TARGET("typed-text", feedTypedText, typedTextSeeds)

} // namespace arcscope::fuzz
