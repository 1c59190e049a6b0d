// Background work: its results, its cancelling, and what its exceptions do to a capture.
#include "app/gui/follower/trace_follower.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "device/emulator/chip/chip.h"
#include "device/emulator/emulated_host.h"
#include "device/usb22/usb22_source.h"
#include "tests/app/gui/rig.h"
#include "tests/support/read_back.h"

#include <QSignalSpy>

#include <semaphore>

Q_DECLARE_METATYPE(std::exception_ptr)

namespace arcscope::gui {

class JobsTest : public QObject {
    Q_OBJECT

    class FailingConsumer : public Consumer {
        Needs needs() const override { return {.decoding = true}; }
        void add(const FollowedRecord& /*followed*/) override { throw std::out_of_range("no such row"); }
        Delivery report() override { return {}; }
    };

    static void startJoinedCapture(Rig& rig)
    {
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.session.probe().canStart() && rig.rows() > 20);
    }

    static void verifyStoppedCleanly(Rig& rig, const QString& cause)
    {
        EVENTUALLY(!rig.session.capture().isRunning());
        VERIFY_CONTAINS(rig.notices(), cause);
        VERIFY_CONTAINS(rig.notices(), "The capture was stopped because of this error.");
        const test::ReadBack back = test::readBack(rig.session.documents().current()->path());
        QVERIFY(back.packets.size() >= 10);
        QCOMPARE(back.events.back().kind(), "capture-stopped");
    }

private Q_SLOTS:
    void aResultComesBackOnTheWindowsThread()
    {
        JobRunner jobs;
        QThread* worker = nullptr;
        QThread* receiver = nullptr;
        const Job job = jobs.start(
            this, [] { return QThread::currentThread(); },
            [&](QThread* thread) {
                worker = thread;
                receiver = QThread::currentThread();
            });
        QVERIFY(job.isRunning());
        EVENTUALLY(!job.isRunning());
        QCOMPARE(receiver, thread());
        QVERIFY(worker && worker != thread());
    }

    void noJobWaitsForAFreeThread()
    {
        const int count = QThread::idealThreadCount() + 3;
        std::latch allStarted(count);
        JobRunner jobs;
        int done = 0;
        for (int i = 0; i < count; ++i)
            jobs.start(
                this, [&] { allStarted.arrive_and_wait(); }, [&] { ++done; });
        EVENTUALLY(done == count);
    }

    void aStoppedJobStillAnswersAndACancelledOneDoesNot()
    {
        JobRunner jobs;
        const auto untilStopped = [](const JobContext& job) {
            std::binary_semaphore stopped(0);
            const std::stop_callback wake(job.stopToken(), [&] { stopped.release(); });
            stopped.acquire();
        };
        QStringList answers;
        auto receiver = std::make_unique<QObject>();
        Job cancelled = jobs.start(this, untilStopped, [&] { answers << "cancelled"; });
        const Job orphaned = jobs.start(receiver.get(), untilStopped, [&] { answers << "orphaned"; });
        Job stopped = jobs.start(this, untilStopped, [&] { answers << "stopped"; });
        cancelled.cancel();
        receiver.reset();
        cancelled.wait();
        orphaned.wait();
        stopped.requestStop();
        EVENTUALLY(!stopped.isRunning());
        QCOMPARE(answers, QStringList("stopped"));
    }

    void aDefectIsReportedEvenAfterCancelling()
    {
        JobRunner jobs;
        const QSignalSpy reported(&jobs, &JobRunner::failedUnexpectedly);
        bool handled = false;
        jobs.start(
                this, [] { throw std::logic_error("late"); }, [] {}, [&](const Error&) { handled = true; })
            .cancel();
        EVENTUALLY(reported.size() == 1);
        QVERIFY(!handled);
    }

    void anyExceptionIsReportedAndStopsTheCapture_data()
    {
        QTest::addColumn<std::exception_ptr>("thrown");
        QTest::addColumn<QString>("cause");
        QTest::newRow("standard") << std::make_exception_ptr(std::runtime_error("bad state")) << "bad state";
        QTest::newRow("memory") << std::make_exception_ptr(std::bad_alloc()) << "run out of memory";
        QTest::newRow("no class") << std::make_exception_ptr(42) << "An unexpected error occurred.";
        QTest::newRow("Error that nobody expects")
            << std::make_exception_ptr(Error(Error::Kind::Disk, "Gone.")) << "Gone.";
    }

    void anyExceptionIsReportedAndStopsTheCapture()
    {
        QFETCH(std::exception_ptr, thrown);
        QFETCH(QString, cause);
        Rig rig;
        startJoinedCapture(rig);
        rig.session.jobs().start(
            this, [thrown] { std::rethrow_exception(thrown); }, [] {});
        verifyStoppedCleanly(rig, cause);
    }

    void anExceptionWhileFollowingTheTraceStopsTheCapture()
    {
        Rig rig;
        startJoinedCapture(rig);
        const Subscription failing(
            rig.session.follower(), [] { return std::make_unique<FailingConsumer>(); }, 50ms);
        verifyStoppedCleanly(rig, "no such row");
        QVERIFY(failing.hasFailed());
    }

    void anExceptionTakesTheAdapterOffTheRing()
    {
        const TestHome home;
        const auto host = std::make_shared<emulator::EmulatedHost>(
            emulator::parseScenario(Rig::chattyNetwork()), emulator::Pace::RealTime);
        const Session session({.listAdapters = [] { return providers::Listing(); },
                               .open =
                                   [host](const source::SourceOptions& options) {
                                       return std::make_unique<usb22::Usb22Source>(options, host);
                                   }});
        CaptureController& capture = session.capture();
        capture.start({.options = {.device = "usb", .mode = source::Mode::Join}});
        EVENTUALLY(capture.status() && capture.status()->onRing);

        session.jobs().start(
            this, [] { throw 42; }, [] {});
        EVENTUALLY(!capture.isRunning());
        QVERIFY(!(host->adapterChip().read(chip::Address::Configuration) & chip::configuration::TXEN));
    }

    void aFileThatTheUserMistypedCostsNoRecording()
    {
        Rig rig;
        startJoinedCapture(rig);
        rig.session.labels().importFile(rig.path("missing.csv"));
        EVENTUALLY(rig.notices().contains("missing.csv"));
        QVERIFY(rig.session.capture().isRunning() && !rig.session.capture().isStopping());
    }
};

ARCSCOPE_TEST(JobsTest)

} // namespace arcscope::gui

#include "jobs_test.moc"
