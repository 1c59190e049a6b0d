// Following a growing trace: the shared decoding, and what becomes of findings when files rotate away.
#include "app/gui/follower/trace_follower.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "core/recording/live_trace.h"
#include "tests/app/gui/rig.h"

namespace arcscope::gui {

class FollowerTest : public QObject {
    Q_OBJECT

    static constexpr Timestamp start{1'700'000'000s};

    // The decoder's dissection is one object, so its address tells which decoder a record came through.
    using Received = std::map<trace::Row, const decode::Dissection*>;

    class Witness : public Consumer {
    public:
        explicit Witness(Received& shown)
            : m_shown(shown)
        {
        }

        Needs needs() const override { return {.decoding = true}; }
        void add(const FollowedRecord& followed) override
        {
            if (!m_received.emplace(followed.row, &followed.decoded->dissection).second)
                throw std::logic_error("a row came twice");
        }
        Delivery report() override
        {
            return [&shown = m_shown, received = m_received] { shown = received; };
        }

    private:
        Received& m_shown;
        Received m_received;
    };

    // A recording that keeps two files of 4 kB, shown in the window as it is written.
    class RotatingCapture {
    public:
        explicit RotatingCapture(Rig& rig)
            : m_rig(rig)
            , m_trace({}, rig.path({}), {.rotation = {.bytes = 4000, .files = 2}})
            , m_sink(m_trace.begin())
        {
            rig.session.documents().follow(m_trace.store(), "night");
            event("capture-started format=1 mode=passive rate=156250 emulated=0");
            event("line state=ring diagnostic=48");
            event("map nodes=1,5,9");
        }

        void event(const QByteArray& line)
        {
            m_sink.addEvent(m_now += 1s, trace::Event::parse(viewOf("<134>" + line)));
        }

        // Returns once the diagnosis has them.
        void packets(int count)
        {
            for (int i = 0; i < count; ++i)
                m_sink.addPacket(m_now += 1s, arcnet::NodeId(5), arcnet::NodeId(1), Bytes(20, 0x55));
            EVENTUALLY(m_rig.session.wholeTraceDiagnostician().diagnosis()->recording.end == m_now);
        }

        void reconfigureOften()
        {
            for (int i = 0; i < 8; ++i) {
                event("reconfiguration own=0");
                m_now += (7 + 3 * i) * 1s;
            }
            packets(1);
        }

        void rotateEverythingAway()
        {
            const Timestamp before = m_now;
            while (m_rig.session.documents().current()->snapshot().earliest <= before
                   && !QTest::currentTestFailed())
                packets(40);
        }

        Timestamp now() const { return m_now; }

    private:
        Rig& m_rig;
        recording::LiveTrace m_trace;
        trace::RecordSink& m_sink;
        Timestamp m_now = start;
    };

    static std::optional<analysis::Finding> finding(const Rig& rig, const QString& code)
    {
        const analysis::Findings& findings = rig.session.diagnostician().diagnosis()->findings;
        const auto found = std::ranges::find(findings, code, &analysis::Finding::code);
        return found == findings.end() ? std::nullopt : std::optional(*found);
    }

    static void setLoadThreshold(Rig& rig, int percent)
    {
        rig.session.diagnosisSettings().setThresholds({.loadPercent = percent});
    }

    static void awaitDiagnosis(const Rig& rig) { EVENTUALLY(rig.session.diagnostician().isUpToDate()); }

private Q_SLOTS:
    void subscribersShareOneDecodingAndOneThatRestartsRejoins()
    {
        Rig rig;
        Received first;
        Received second;
        const Subscription one(
            rig.session.follower(), [&] { return std::make_unique<Witness>(first); }, 10ms);
        Subscription other(
            rig.session.follower(), [&] { return std::make_unique<Witness>(second); }, 10ms);
        connect(&one, &Subscription::progressed, &other, [&] { QVERIFY(!other.hasFailed()); });
        RotatingCapture night(rig);
        night.packets(10);
        EVENTUALLY(first.size() == 13 && second.size() == 13);
        QVERIFY(first == second);

        other.restart();
        EVENTUALLY(other.isUpToDate());
        QCOMPARE(second.size(), 13);
        QVERIFY(first.at(12) != second.at(12));

        night.packets(1);
        EVENTUALLY(first.size() == 14 && second.size() == 14);
        QCOMPARE(first.at(13), second.at(13));
    }

    void aChangedSettingKeepsTheFindingsOfRemovedFiles_data()
    {
        QTest::addColumn<QString>("setting");
        for (const char* setting : {"threshold", "Decode As", "rate"})
            QTest::newRow(setting) << setting;
    }

    void aChangedSettingKeepsTheFindingsOfRemovedFiles()
    {
        QFETCH(QString, setting);
        Rig rig;
        RotatingCapture night(rig);
        night.reconfigureOften();
        night.rotateEverythingAway();
        const std::optional<analysis::Finding> before = finding(rig, "reconfig-rate");
        QVERIFY(before && before->severity == analysis::Severity::Failing);

        if (setting == "threshold") {
            setLoadThreshold(rig, 85);
        } else if (setting == "rate") {
            rig.session.decoding().setGivenRate(arcnet::dataRateOf(156'250));
        } else {
            decode::DecodeAs rules;
            rules.set(decode::DecodeRule::parse("code=0x42:bacnet"));
            rig.session.decoding().setDecodeAs(rules);
        }
        for (const int next : {90, 95}) { // and through a later change too
            awaitDiagnosis(rig);
            const analysis::Diagnosis diagnosis = *rig.session.diagnostician().diagnosis();
            QCOMPARE(diagnosis.reconfigurations, 0); // the records are gone
            QCOMPARE(diagnosis.verdict, analysis::Verdict::Failing);
            QCOMPARE(std::ranges::count(diagnosis.findings, "reconfig-rate", &analysis::Finding::code), 1);
            QCOMPARE(finding(rig, "reconfig-rate")->summary, before->summary);
            VERIFY_CONTAINS(finding(rig, "reconfig-rate")->evidence.last(), "cannot be judged again");
            VERIFY_CONTAINS(diagnosis.limits.join(' '), "Rotation removed records");
            setLoadThreshold(rig, next);
        }
    }

    void aFindingWhoseRecordsAreStillThereIsJudgedAgain()
    {
        Rig rig;
        RotatingCapture night(rig);
        night.packets(1);
        night.rotateEverythingAway();
        night.reconfigureOften();
        QVERIFY(finding(rig, "reconfig-rate"));

        const analysis::Thresholds lenient{.reconfigurationsToWarn = 50, .reconfigurationsToFail = 60};
        rig.session.diagnosisSettings().setThresholds(lenient);
        awaitDiagnosis(rig);
        QCOMPARE(rig.session.diagnostician().diagnosis()->reconfigurations, 8);
        QVERIFY(!finding(rig, "reconfig-rate"));

        night.rotateEverythingAway();
        setLoadThreshold(rig, 85);
        awaitDiagnosis(rig);
        QVERIFY(!finding(rig, "reconfig-rate"));
    }

    void aPeriodCostsNoFindingOfRemovedFiles()
    {
        Rig rig;
        RotatingCapture night(rig);
        night.reconfigureOften();
        night.rotateEverythingAway();
        const std::optional<analysis::Finding> before = finding(rig, "reconfig-rate");

        rig.session.period().set({start, night.now()});
        awaitDiagnosis(rig);
        VERIFY_CONTAINS(rig.session.diagnostician().diagnosis()->limits.join(' '),
                        "Rotation removed records");
        QCOMPARE(rig.session.wholeTraceDiagnostician().diagnosis()->verdict, analysis::Verdict::Failing);

        rig.session.period().clear();
        QVERIFY(before && finding(rig, "reconfig-rate") == before);
    }
};

ARCSCOPE_TEST(FollowerTest)

} // namespace arcscope::gui

#include "follower_test.moc"
