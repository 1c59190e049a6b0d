// What comes from our own adapter is not held against the network.
#include "tests/support/story.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

namespace arcscope::analysis {

class OwnFaultsTest : public QObject {
    Q_OBJECT

    static constexpr auto joined = "attached mode=join rate=156250 id=200";
    static constexpr auto otherRate = "register-write register=setup1 was=152 value=144";

    // A spell of 44 ms begins every 13.44 s, from 10 s on.
    static constexpr auto spellAtTen =
        "deaf-spells count=1 since_us=5000 every_us=13440000 window_us=54000 length_us=44064";
    static Duration spell(int number) { return 10s + number * 13'440ms; }

    static QStringList codesForRequestsAt(Duration offset, bool repeated)
    {
        test::Story story;
        story.event(10s, spellAtTen);
        for (int i = 1; i <= 4; ++i) {
            const QByteArray request =
                "cd82820301040003" + QByteArray(1, char(i)).toHex() + "0c0c000000011955";
            story.packet(spell(i) + offset, 1, 5, request);
            if (repeated)
                story.packet(spell(i) + offset + 3s, 1, 5, request);
        }
        return story.codesAt(80s);
    }

private Q_SLOTS:
    void aReplyThatWasDueInADeafSpellIsNotMissed()
    {
        QCOMPARE(codesForRequestsAt(-20ms, false), QStringList());
        QCOMPARE(codesForRequestsAt(2s, false), QStringList("unanswered-requests"));
        QCOMPARE(codesForRequestsAt(-20ms, true),
                 QStringList("unanswered-requests")); // the client missed it too
    }

    void aWrongRateThatTheUserSetIsNoFaultOfTheLine()
    {
        test::Story story;
        story.event(60s, otherRate);
        story.event(61s, "line state=no-token diagnostic=32");
        story.event(62s, "possible-loss cause=settings");
        story.event(70s, "node-left id=5");
        const Diagnosis blind = story.until(10min);
        QCOMPARE(story.codesAt(10min), QStringList({"adapter-edit", "capture-loss"}));
        QCOMPARE(blind.verdict, Verdict::Warning);
        QCOMPARE(blind.recording.observed(), 62s);
    }

    void onATroubledNetworkAnEditStillExplainsTheLossOfTheLine()
    {
        test::Story story;
        story.event(50s, "reconfiguration own=0");
        story.event(59s, "reconfiguration own=0");
        story.event(60s, otherRate);
        story.event(61s, "line state=no-token diagnostic=32");
        QCOMPARE(story.codesAt(10min), QStringList({"adapter-edit", "reconfig-rate"}));
    }

    void aFaultAfterTheEditWasUndoneIsTheNetworks()
    {
        test::Story story;
        story.event(60s, otherRate);
        story.event(61s, "line state=no-token diagnostic=32");
        story.event(70s, "register-write register=setup1 was=144 value=152");
        story.event(71s, "line state=ring diagnostic=48");
        story.event(5min, "line state=no-token diagnostic=32");
        QCOMPARE(story.codesAt(10min), QStringList({"no-token", "adapter-edit"}));
        VERIFY_CONTAINS(story.until(10min).findings.back().evidence.first(), "changed from 0x98 to 0x90");
    }

    void anEditDoesNotExcuseTroubleThatBeganBeforeItOrLongAfter()
    {
        for (const Duration firstTrouble : {50s, 200s}) {
            test::Story story;
            story.event(1s, joined);
            bool isEdited = false;
            for (Duration time = firstTrouble; time < 400s; time += 11s) {
                if (time > 60s && !std::exchange(isEdited, true))
                    story.event(60s, "register-write register=configuration was=60 value=36");
                story.event(time, "reconfiguration own=0");
            }
            QCOMPARE(story.codesAt(400s), QStringList({"unstable-ring", "reconfig-rate"}));
        }
    }

    void aChipThatDoesNotHearItselfIsFaultyAndTheLineIsNotSilent()
    {
        test::Story story;
        story.event(1s, joined);
        story.event(60s, "line state=silent diagnostic=0");
        QCOMPARE(story.codesAt(2min), QStringList("adapter-fault"));

        // In join mode it has no ID while it waits for the line, and only listens after a replug or an edit.
        for (const char* listening :
             {"attached mode=monitor rate=156250 id=200", "attached mode=join",
              "adapter-lost cause=unplugged", "register-write register=configuration was=60 value=28"}) {
            test::Story silent;
            silent.event(1s, joined);
            silent.event(59s, listening);
            silent.event(60s, "line state=silent diagnostic=0");
            QCOMPARE(silent.codesAt(2min).value(0), "line-silent");
        }
    }
};

ARCSCOPE_TEST(OwnFaultsTest)

} // namespace arcscope::analysis

#include "own_faults_test.moc"
