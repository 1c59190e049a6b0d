// What tells the test bench to send: a plan, or a line of a session.

#include "core/arcnet/packet.h"
#include "device/bench/plan_file.h"
#include "device/bench/replay.h"
#include "device/bench/step.h"
#include "tests/fuzz/target.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace arcscope::fuzz {

namespace {

void feedPlan(ByteView input)
{
    const QByteArray content = toByteArray(input);
    mayRefuse([&] { bench::parseStep(content); });
    mayRefuse([&] { expect(bench::parseSpeed(content) > 0, "a replay moves on"); });

    std::optional<bench::Plan> plan;
    mayRefuse([&] { plan = bench::parsePlan(content); });
    if (!plan)
        return;
    const auto canBeSent = [](const auto& entry) { return arcnet::isValidLength(entry.data.size()); };
    expect(std::ranges::all_of(plan->traffic, canBeSent) && std::ranges::all_of(plan->replies, canBeSent),
           "ARCNET can carry every packet");
    const QString saved = bench::toToml(*plan);
    const bench::Plan again = bench::parsePlan(saved.toUtf8());
    expect(bench::toToml(again) == saved && describePlan(again) == describePlan(*plan), "a plan reads back");
}

QByteArrayList planSeeds()
{
    return {test::readFile(test::sourcePath("tests/samples/bench/plan.toml")),
            "[[traffic]]\nto = 5\nhex = 42\nevery = 1,5 ms\nname = 'a \"b\" \\'",
            R"({"send": {"to": 5, "hex": "cd 82"}})",
            R"({"expect": "arcnet.src == 5", "within": 2})",
            R"({"wait": "1min"})",
            "0,5x"};
}

} // namespace

ARCSCOPE_FUZZ_TARGET("plans", feedPlan, planSeeds)

} // namespace arcscope::fuzz
