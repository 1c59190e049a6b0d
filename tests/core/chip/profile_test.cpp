// Profiles against the datasheets: their register values, their times, and what is forbidden.
#include "core/chip/checks.h"
#include "core/chip/command_table.h"
#include "core/chip/consequences.h"
#include "core/chip/profile_file.h"
#include "core/chip/settings.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace arcscope::chip {

namespace {

Profile profileOf(const QByteArray& chip, const QByteArray& rate, const QByteArray& more = {})
{
    return parseProfile("chip = " + chip + "\nrate = " + rate + '\n' + more).profile;
}

// An error has "!" after its code.
QString codesOf(const std::vector<Problem>& problems)
{
    QStringList codes;
    for (const Problem& problem : problems)
        codes += problem.code + (problem.isError() ? "!" : "");
    return codes.join(' ');
}

bool isNear(Duration time, double microseconds)
{
    return std::abs(toMicroseconds(time) / microseconds - 1) < 0.002;
}

Profile randomProfile(QRandomGenerator& random)
{
    Profile profile{.model = allModels[random.bounded(3)], .longPackets = random.bounded(2) == 1};
    for (const Register& reg : allRegisters()) {
        if (random.bounded(2) == 1)
            profile.set(reg.id, settingBits(reg.id), std::uint8_t(random.bounded(256)));
    }
    if (random.bounded(2) == 1) {
        profile.setCrystal(random.bounded(5'000'000, 45'000'000));
        profile.statedMedium = allMedia[random.bounded(int(allMedia.size()))];
    }
    return profile;
}

} // namespace

class ProfileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // 255 invitations take 156 ms at timeouts ×8 and 308 ms at ×16. The timer is then 1680 ms, over 4, 8
    // or 16.
    void refusesATimerThatFiresBeforeTheRingHasFormed()
    {
        for (const auto& [timeouts, nodes, fails] : {std::tuple("16", "64", false),
                                                     {"16", "32", true},
                                                     {"8", "32", false},
                                                     {"8", "16", true},
                                                     {"4", "16", false}}) {
            const Profile profile =
                profileOf("com20022", "2.5M",
                          QByteArray("node_id = 255\ntimeouts = ") + timeouts + "\nmax_nodes = " + nodes);
            QCOMPARE(check(profile).size(), fails ? 1U : 0U);
            QCOMPARE(isValid(profile), !fails);
        }
    }

    void givesTheDatasheetsValues_data()
    {
        QTest::addColumn<QByteArray>("chip");
        QTest::addColumn<QByteArray>("rate");
        QTest::addColumn<double>("scale");
        QTest::addColumn<int>("setup1");
        QTest::addColumn<int>("setup2");
        QTest::addColumn<int>("routing");
        const auto row = [](const char* chip, const char* rate, double scale, int setup1, int setup2,
                            int routing) {
            QTest::addRow("%s at %s", chip, rate)
                << QByteArray(chip) << QByteArray(rate) << scale << setup1 << setup2 << routing;
        };
        for (const char* chip : {"com20022", "com20020", "com20051"}) {
            row(chip, "156.25k", 16, 0x08, 0, 0);
            row(chip, "312.5k", 8, 0x06, 0, 0);
            row(chip, "625k", 4, 0x04, 0, 0);
            row(chip, "1.25M", 2, 0x02, 0, 0);
            row(chip, "2.5M", 1, 0x00, 0, 0);
        }
        row("com20022", "5M", 0.5, 0x00, 0x10, 0);
        row("com20020", "5M", 0.5, 0x00, 0x10, 0);
        row("com20051", "5M", 0.5, 0x01, 0, 0x40);
        row("com20022", "10M", 0.25, 0x01, 0x38, 0);
    }
    void givesTheDatasheetsValues()
    {
        QFETCH(QByteArray, chip);
        QFETCH(QByteArray, rate);
        QFETCH(double, scale);
        QFETCH(int, setup1);
        QFETCH(int, setup2);
        QFETCH(int, routing);
        // At 2.5 Mbit/s: the factor, the ET bits, and the response, idle and lost-token times.
        const std::tuple<QByteArray, int, double, double, double> timeouts[] = {
            {"1", 0x18, 74.7, 82, 840e3},
            {"4", 0x08, 298.4, 328, 1680e3},
            {"8", 0x10, 596.8, 656, 1680e3},
            {"16", 0x00, 1193.6, 1312, 1680e3}};
        const std::tuple<QByteArray, int, int> sizes[] = {
            {"255", 0, 1}, {"64", 1, 4}, {"32", 2, 8}, {"16", 3, 16}};
        for (const auto& [factor, configuration, response, idle, lostToken] : timeouts) {
            for (const auto& [nodes, timerBits, divisor] : sizes) {
                const Profile profile =
                    profileOf(chip, rate, "timeouts = " + factor + "\nmax_nodes = " + nodes);
                const bool hasTimerBits = chip != "com20051" || timerBits == 0;
                const bool forms = factor.toInt() * divisor < 128;
                QCOMPARE(isValid(profile), hasTimerBits && forms);
                if (!hasTimerBits)
                    continue;
                QCOMPARE(profile.registers[Reg::Configuration], configuration);
                QCOMPARE(profile.registers[Reg::Setup1], setup1);
                QCOMPARE(profile.registers[Reg::Setup2], setup2 | timerBits);
                QCOMPARE(profile.registers[Reg::InterruptRouting], routing);
                const Limits limits = *limitsOf(profile);
                QVERIFY(isNear(limits.response, response * scale));
                QVERIFY(isNear(limits.idle, idle * scale));
                QVERIFY(isNear(limits.lostToken, lostToken * scale / divisor));
            }
        }
    }

    void placesEachKeyInItsBits_data()
    {
        QTest::addColumn<QByteArray>("chip");
        QTest::addColumn<QByteArray>("lines");
        QTest::addColumn<Reg>("reg");
        QTest::addColumn<int>("value");
        const auto row = [](const char* chip, const char* lines, Reg reg, int value) {
            QTest::addRow("%s", QByteArray(lines).replace('\n', ", ").constData())
                << QByteArray(chip) << QByteArray(lines) << reg << value;
        };
        row("com20022", "signalling = backplane\ncommand_chaining = true", Reg::Configuration, 0x5C);
        row("com20022", "push_pull = true\nreceive_all = true", Reg::Setup1, 0x90);
        row("com20020", "four_naks = true", Reg::Setup1, 0x40);
        row("com20020", "node_id = 2Ah", Reg::NodeId, 42);
        row("com20020", "fast_read = true\nno_sync = true", Reg::Setup2, 0x84);
        row("com20022", "bus_width = 16\ndma_mode = burst\ndma_request_polarity = low", Reg::BusControl,
            0x85);
        row("com20022", "dma_internal_count = true\ndma_transfers = 300", Reg::BusControl, 0x30);
        row("com20022", "dma_transfers = 300", Reg::DmaCount, 44);
        row("com20022", "dma_mode = timed-bursts\ndma_retrigger = internal\ndma_gate_time = 750ns",
            Reg::BusControl, 0x38);
        row("com20022", "interrupt_on_receive = true\ninterrupt_on_next_id = true", Reg::InterruptMask, 0x82);
        row("com20051", "interrupt_route = port1\ninterrupt_pin = P1.5", Reg::InterruptRouting, 0x2C);
        row("com20051", "short_timeouts = true", Reg::Setup1, 0x20);
    }
    void placesEachKeyInItsBits()
    {
        QFETCH(QByteArray, chip);
        QFETCH(QByteArray, lines);
        QFETCH(Reg, reg);
        QFETCH(int, value);
        const Profile profile = profileOf(chip, "2.5M", lines);
        QCOMPARE(profile.registers[reg], value);
        QVERIFY(isValid(profile));
    }

    void refusesWhatIsForbidden_data()
    {
        QTest::addColumn<Profile>("profile");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* chip, const char* rate, const char* more, const char* reason) {
            QTest::addRow("%s: %s", chip, reason) << profileOf(chip, rate, more) << reason;
        };
        row("com20020", "10M", "", "5 Mbit/s at most");
        row("com20051", "10M", "", "5 Mbit/s at most");
        row("com20022", "10M", "slow_arbitration = false", "needs slow arbitration");
        row("com20051", "5M", "slow_arbitration = false", "needs slow arbitration");
        row("com20022", "10M", "enhanced_functions = false", "(EF) must be on");
        row("com20022", "5M", "[registers]\nsetup1 = 0x02", "prescaler must be 0");
        row("com20022", "2.5M", "[registers]\nsetup1 = 0x0A", "above CKP = 4 is reserved");
        row("com20022", "2.5M", "[registers]\nsetup2 = 0x20", "CKUP = 2 is reserved");
        row("com20022", "2.5M", "[registers]\nsetup2 = 0x40", "undefined");
        row("com20022", "2.5M", "dma_mode = counted-bursts\ndma_burst_cycles = 1", "1 is forbidden");
        row("com20022", "2.5M", "short_timeouts = true", "no ET3");
        row("com20020", "2.5M", "bus_width = 16", "no W16");
        row("com20020", "2.5M", "interrupt_route = int0", "no INT0");
        row("com20051", "2.5M", "max_nodes = 64", "no RCNTM");
        row("com20022", "1M", "crystal = 8MHz", "10 to 20 MHz");
        row("com20020", "4M", "crystal = 16MHz", "multiplier needs a crystal of 20 MHz");
        row("com20051", "3M", "crystal = 48MHz", "crystal of 40 MHz");
    }
    void refusesWhatIsForbidden()
    {
        QFETCH(Profile, profile);
        QFETCH(QString, reason);
        VERIFY_CONTAINS(test::errorOf([&] { requireValid(profile); }), reason);
    }

    void warnsThatSixteenNodesNeedNode255()
    {
        const auto problems = check(profileOf("com20022", "2.5M", "max_nodes = 16"));
        QCOMPARE(problems.size(), 1U);
        QVERIFY(!problems[0].isError());
        VERIFY_CONTAINS(problems[0].message, "node 255");
        QVERIFY(check(profileOf("com20022", "2.5M", "max_nodes = 16\nnode_id = 255")).empty());
    }

    void fixesLeadAnyProfileToACleanOne()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 300; ++round) {
            Profile profile = randomProfile(random);
            for (int fixes = 0; !check(profile).empty(); ++fixes) {
                QVERIFY2(fixes < 60, qPrintable(toToml(profile)));
                const Profile before = profile;
                check(before).front().fix(profile);
                QVERIFY2(profile != before, qPrintable(check(before).front().message));
            }
        }
    }

    void anyProfileReadsBackTheSame()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 300; ++round) {
            Profile profile = randomProfile(random);
            profile.name = "Hall \"3\" \\ ''' # Süd\n\"\"\"";
            QVERIFY2(parseProfile(toToml(profile).toUtf8()).profile == profile, qPrintable(toToml(profile)));
        }
    }

    void readsWhatPeopleSave()
    {
        const Profile plain = profileOf("com20022", "2.5M", "node_id = 42\npush_pull = true\ntimeouts = 4");
        const QByteArray typed =
            "\xEF\xBB\xBF# Line 2\r\nChip = \"COM20022I\"\r\nRATE = 2,5 Mbps\r\nNode-ID = 0x2A\r\n"
            "; the driver\r\nPush Pull = Yes;\r\ntimeouts = x4\r\n";
        QVERIFY(parseProfile(typed).profile == plain);
    }

    void passesOverATitleButNotOverASettingWithoutItsEqualsSign()
    {
        const QByteArray settings = "\nchip = com20022\nrate = 5M\n";
        for (const char* title : {"Line 2, press shop", "\n# draft\nRate trial;;;", "Profil für Halle 3:"})
            QVERIFY2(parseProfile(title + settings).profile == parseProfile(settings).profile, title);
        for (const QByteArray slip : {"timeouts 4", "Timeouts: 4", "node id 42", "timouts\t4"}) {
            VERIFY_CONTAINS(test::errorOf([&] { parseProfile("# draft\n" + slip + settings); }),
                            "profile.toml:2: This line has no equals sign.");
        }
        VERIFY_CONTAINS(test::errorOf([&] { parseProfile("Title\nand more" + settings); }), "profile.toml:2");
    }

    void namesTheLineAndTheNearestChoice()
    {
        const auto errorIn = [](const QByteArray& more) {
            return test::errorOf([&] { profileOf("com20022", "5M", more); });
        };
        VERIFY_CONTAINS(errorIn("pushpul = true"), "profile.toml:3");
        VERIFY_CONTAINS(errorIn("pushpul = true"), "push_pull");
        VERIFY_CONTAINS(errorIn("\nsignalling = bakplane"), "profile.toml:4");
        VERIFY_CONTAINS(errorIn("\nsignalling = bakplane"), "backplane");
        VERIFY_CONTAINS(errorIn("node_id = 0"), "profile.toml:3");
        VERIFY_CONTAINS(errorIn("dma_gate_time = 750ns"), "means nothing");
        VERIFY_CONTAINS(errorIn("format = 2\nnovelty = 1"), "newer");
        VERIFY_CONTAINS(test::errorOf([] { parseProfile("chip = com20022"); }), "“rate” is missing");
        VERIFY_CONTAINS(test::errorOf([] { findProfile("arc165"); }), "arc156");
    }

    void presetsBreakNoRule()
    {
        QVERIFY(presetNames().contains("arc156"));
        for (const QString& name : presetNames())
            QVERIFY2(check(preset(name)).empty(), qPrintable(name));
        QCOMPARE(preset("arc156").rate(), arcnet::DataRate::Kbit156);
    }

    void keepsTheRateAcrossChips()
    {
        Profile profile = profileOf("com20022", "5M");
        profile.setModel(Model::Com20051);
        QVERIFY(profile == profileOf("com20051", "5M"));
        profile.setModel(Model::Com20020);
        QVERIFY(profile == profileOf("com20020", "5M"));
    }

    void comparesSettingsAndRegisters()
    {
        const auto differences =
            compare(profileOf("com20022", "2.5M"), profileOf("com20022", "2.5M", "four_naks = true"));
        QCOMPARE(differences.size(), 2U);
        QCOMPARE(differences[0].second, "Yes");
        QCOMPARE(differences[1].second, "0x40");
    }

    // The datasheets allow 1 mile at 10 Mbit/s, 2 at 5 and 4 at 2.5. A token pass takes 28.3 µs there,
    // and 141.5 + 4.4 N µs with a packet.
    void worksOutReachAndPerformance()
    {
        for (const auto& [rate, miles] : {std::pair("10M", 1), {"5M", 2}, {"2.5M", 4}})
            QCOMPARE(qRound(limitsOf(profileOf("com20022", rate))->longestCableMetres),
                     qRound(miles * 1609.344));
        const Profile profile = profileOf("com20020", "2.5M");
        const Performance performance = *performanceOf(profile, {10, 100});
        QVERIFY(isNear(performance.bestRotation, 283));
        QVERIFY(isNear(performance.worstRotation, 5815));
        QCOMPARE(qRound(performance.wholeRing / 1000), 172);
    }

    // With 508 bytes, a pass takes 1190 µs at 5 Mbit/s. The timer for 32 nodes is 52.5 ms.
    void aRingThatCannotWorkIsAnError()
    {
        const Profile profile =
            profileOf("com20022", "5M", "max_nodes = 32\nlong_packets = true\nsignalling = backplane");
        QCOMPARE(codesOf(check(profile, Load{32, 508})), "");
        QCOMPARE(codesOf(check(profile, Load{44, 508})), "too-many-nodes! segment-nodes");
        QCOMPARE(codesOf(check(profile, Load{45, 508})), "rotation-too-long! too-many-nodes! segment-nodes");
        QCOMPARE(codesOf(check(profileOf("com20020", "2.5M"), Load{10, 300})), "needs-long-packets!");
    }

    // The COM20051I's table is in feet: 2000, 1000, 400, 900 and 700.
    void knowsTheLimitsOfEachMedium()
    {
        for (const auto& [more, metres, nodes] : {std::tuple("", 610, 0),
                                                  {"medium = Coax Bus", 305, 8},
                                                  {"medium = twisted-pair", 122, 10},
                                                  {"signalling = backplane", 274, 32},
                                                  {"medium = isolated-RS-485", 213, 12},
                                                  {"medium = fiber", 3000, 0},
                                                  {"medium = backplane", 0, 0}}) {
            const Segment segment = *segmentOf(profileOf("com20020", "2.5M", more));
            QCOMPARE(segment.metres.value_or(0), metres);
            QCOMPARE(segment.nodes.value_or(0), nodes);
        }
        QCOMPARE(describeCabling(preset("arc156")).at(1).second, "610 m");
        VERIFY_CONTAINS(describeCabling(preset("rs485-10m")).at(1).second, "no figure above 2.5 Mbit/s");
        QCOMPARE(segmentOf(profileOf("com20022", "10M", "medium = fibre"))->metres, 1609); // by timing
        QCOMPARE(codesOf(check(profileOf("com20020", "2.5M", "medium = rs485"))), "medium-signalling");
        QCOMPARE(codesOf(check(profileOf("com20020", "2.5M",
                                         "medium = backplane\nsignalling = backplane\npush_pull = true"))),
                 "push-pull-on-shared-wire");
        VERIFY_CONTAINS(check(preset("arc156"), Load{65, 1}).at(0).fixTitle, "3 segments");
    }

    void theCrystalScalesRatesAndTimes()
    {
        for (const QByteArray crystal : {"10MHz", "10", "10,0 mhz", "10000 kHz", "10_000_000"}) {
            const Profile halved =
                profileOf("com20020", "156.25k", "signalling = backplane\ncrystal = " + crystal);
            QCOMPARE(halved.registers[Reg::Setup1], 0x06);
            QCOMPARE(halved.rateOnLine(), arcnet::DataRate::Kbit156);
            QVERIFY(isNear(limitsOf(halved)->lostToken, 16 * 840e3));
            QVERIFY(check(halved).empty());
        }
        const Profile odd = profileOf("com20020", "2M", "signalling = backplane\ncrystal = 16MHz");
        QVERIFY(isNear(performanceOf(odd, {10, 1})->bestRotation, 283 * 1.25));
        QCOMPARE(codesOf(check(odd)), "unusual-rate");
        VERIFY_CONTAINS(test::errorOf([] { profileOf("com20020", "2.5M", "crystal = 16MHz"); }), "1M, 2M");
        VERIFY_CONTAINS(test::errorOf([] { profileOf("com20020", "2.5M", "crystal = 20 Hz"); }),
                        "profile.toml:3");
    }

    void warnsOfTheCom20051sMemory()
    {
        QCOMPARE(codesOf(check(profileOf("com20051", "2.5M"))), "register-page-zero");
        QCOMPARE(codesOf(check(profileOf("com20051", "2.5M",
                                         "register_page = 1\nlong_packets = true\ncommand_chaining = true"))),
                 "chaining-one-page");
    }

    void registersMayStateTheRate()
    {
        QCOMPARE(parseProfile("chip = com20020\n[registers]\nconfiguration = 0x3C\nsetup1 = 8").profile,
                 profileOf("com20020", "156k", "signalling = backplane"));
    }

    void movesStatusBitsUnderChaining()
    {
        RegisterValues values = resetValues();
        values[Reg::Status] = 0xE1;
        QCOMPARE(summarize(Model::Com20022, Reg::Status, values), "RI · TA");
        values[Reg::Configuration] |= 0x40;
        QCOMPARE(summarize(Model::Com20022, Reg::Status, values), "TRI · RI · TA · TTA");
    }

    // Table 6.5 permits 16 Enable Receives, 8 Enable Transmits, 4 Clear Flags, 2 Defines and 6 others.
    void knowsEachCommand()
    {
        const auto count = [](Model model) {
            int permitted = 0;
            for (int value = 0; value < 256; ++value)
                permitted += findCommand(model, std::uint8_t(value)) ? 1 : 0;
            return permitted;
        };
        QCOMPARE(count(Model::Com20022), 36);
        QCOMPARE(count(Model::Com20020), 35);
        QCOMPARE(count(Model::Com20051), 34);
        QCOMPARE(describeCommand(Model::Com20022, 0x94), "Enable Receive (Page 2, Broadcasts too)");
    }
};

ARCSCOPE_TEST(ProfileTest)

} // namespace arcscope::chip

#include "profile_test.moc"
