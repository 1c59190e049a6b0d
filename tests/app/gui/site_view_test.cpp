// Sites in the window: what belongs to one must never show at another, or without one.
#include "app/gui/comparison/comparison_dialog.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/sites.h"
#include "app/gui/settings/user_settings.h"
#include "app/gui/site/site_view.h"
#include "app/gui/window/source_box.h"
#include "core/site/site_folder.h"
#include "core/site/visits.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QDir>
#include <QLineEdit>
#include <QRadioButton>
#include <QTableWidget>

namespace arcscope::gui {

class SiteViewTest : public QObject {
    Q_OBJECT

    static constexpr arcnet::NodeId five{5};

    static QString sample(const QString& name) { return test::sourcePath("tests/samples/" + name); }

    static void makeSite(Rig& rig, const QString& name)
    {
        rig.trigger("New Site…");
        rig.shown<QLineEdit>("Site")->setText(name);
        rig.click("C&reate");
        QCOMPARE(rig.session.sites().current()->title(), name);
    }

    static void settle(Rig& rig) { EVENTUALLY(rig.isSettled() && rig.session.diagnostician().isUpToDate()); }

    static QString recordVisit(Rig& rig, const QByteArray& fault = {})
    {
        const QString scenario =
            test::writeFile(rig.path("net.toml"),
                            "rate = '2.5M'\n[[node]]\nid = 5\n[[node]]\nid = 9\n[[node]]\nid = 12\n" + fault);
        rig.session.capture().start({{.device = "emu:" + scenario, .fast = true}, "Network"}, {90s});
        settle(rig);
        return rig.session.documents().current()->path();
    }

    static void open(Rig& rig, const QString& path)
    {
        rig.session.documents().open(path);
        settle(rig);
    }

    static QString inForce(const Rig& rig)
    {
        const analysis::Diagnosis& diagnosis = *rig.session.diagnostician().diagnosis();
        return QStringList{diagnosis.names.name(five), QString::number(diagnosis.thresholds.flaps),
                           diagnosis.baselineTitle.isEmpty() ? "" : "baseline",
                           QFileInfo(rig.session.messages().path()).fileName()}
            .join('|');
    }

    static void chooseEverything(Rig& rig)
    {
        rig.session.labels().set(five, {"Boiler", "", "Cellar", "Private"});
        rig.session.messages().open(sample("messages/pump.toml"));
        rig.session.diagnosisSettings().useBaseline(sample("0.1/capture.pcapng"));
        EVENTUALLY(rig.session.diagnosisSettings().baseline());
    }

private Q_SLOTS:
    void twoCustomersShareNothing()
    {
        const TestHome home;
        QString first;
        QString second;
        {
            Rig rig(home);
            makeSite(rig, "Mill");
            QVERIFY(rig.shown<SiteView>());
            chooseEverything(rig);
            rig.session.diagnosisSettings().setThresholds({.flaps = 7});
            first = recordVisit(rig);
            QCOMPARE(inForce(rig), "Boiler|7|baseline|pump.toml");
            rig.session.markers().addAt(wallClock(), "Repaired");

            rig.session.capture().setRecordingOptions({.folder = rig.path("stick")});
            makeSite(rig, "School");
            QVERIFY(rig.session.capture().recordingOptions().isPlain());
            QVERIFY(!rig.session.documents().current());
            second = recordVisit(rig);
            QCOMPARE(inForce(rig), "|2||");
            QVERIFY(!rig.notices().contains("last trace"));
            rig.session.labels().set(five, {"Gym"});
        }
        QVERIFY(test::readFile(first).contains("Boiler") && !test::readFile(first).contains("Private"));
        QVERIFY(!test::readFile(second).contains("Boiler"));

        // As a colleague would get it: in another place, and with none of this user's settings.
        Rig rig;
        QVERIFY(QDir().rename(site::siteOfVisit(first), rig.path("moved")));
        open(rig, rig.path("moved/visits/" + QFileInfo(first).fileName()));
        QCOMPARE(inForce(rig), "Boiler|7|baseline|pump.toml");
        QCOMPARE(rig.session.markers().added().at(0).text, "Repaired");
        VERIFY_CONTAINS(rig.window.windowTitle(), "Mill");
        open(rig, second);
        QCOMPARE(inForce(rig), "Gym|2||");
        open(rig, sample("0.1/capture.pcapng"));
        QCOMPARE(inForce(rig), "|2||");
        QVERIFY(!rig.session.sites().current());
    }

    void withoutASiteTheNextFileIsOnlyOfferedWhatTheLastHad()
    {
        Rig rig;
        open(rig, sample("0.1/capture.pcapng"));
        chooseEverything(rig);
        decode::DecodeAs rules;
        rules.set(decode::DecodeRule::parse("node=5:data"));
        rig.session.decoding().setDecodeAs(rules);
        open(rig, sample("0.1/set.pcapng"));
        QCOMPARE(inForce(rig), "|2||");
        QVERIFY(rig.session.decoding().decodeAs().rules().empty());
        VERIFY_CONTAINS(rig.notices(),
                        "the baseline capture.pcapng, the message description pump.toml, rules");
        rig.click("Use Them Here");
        EVENTUALLY(inForce(rig) == "|2|baseline|pump.toml");
        QCOMPARE(rig.session.decoding().decodeAs().rules().size(), 1U);
    }

    void aRecordingBecomesAVisitWithItsNames()
    {
        Rig rig;
        open(rig, sample("0.1/capture.pcapng"));
        rig.session.labels().set(five, {"Boiler"});
        makeSite(rig, "Mill");
        EVENTUALLY(inForce(rig) == "Boiler|2||");
        QVERIFY(rig.session.sites().current()->names.empty());
        rig.click("Add It as a Visit");
        EVENTUALLY(rig.session.sites().isShowingVisit());
        QCOMPARE(site::loadSite(rig.session.sites().current()->folder).names.name(five), "Boiler");
    }

    void whatIsBeingTypedStaysWithItsSite()
    {
        Rig rig;
        const QString other = site::createSite(rig.path("other"), [](site::Site&) {}).folder;
        makeSite(rig, "Mill");
        rig.session.labels().set(five, {"Boiler"});
        const QString mill = rig.session.sites().current()->folder;
        QTest::keyClicks(rig.shown<QLineEdit>("Customer"), "Acme");
        auto* nodes = rig.shown<QTableWidget>("Nodes");
        nodes->setCurrentCell(0, 3);
        nodes->editItem(nodes->currentItem());
        QTest::keyClicks(nodes->findChild<QLineEdit*>(), "Cellar");
        rig.session.sites().open(other);
        QCOMPARE(site::loadSite(mill).customer, "Acme");
        QCOMPARE(site::loadSite(mill).names.label(five).location, "Cellar");
        QCOMPARE(rig.shown<QLineEdit>("Customer")->text(), "");
        QVERIFY(site::loadSite(other) == site::Site{.folder = other});
    }

    void aSitesModeIsShownAndNeverStartedUnasked()
    {
        Rig rig;
        rig.plugIn({{{.device = "usb:2-1"}, "Bench adapter"}});
        EVENTUALLY(rig.shown<QWidget>("Bench adapter"));
        makeSite(rig, "Mill");
        rig.session.sites().change([](site::Site& site) {
            site.connection = {{"device", "usb:1-4"}, {"mode", "join"}};
        });
        rig.click("Record a Visit…");
        EVENTUALLY(rig.shown<QRadioButton>("join"));
        QVERIFY(rig.shown<QRadioButton>("join")->isChecked() && !rig.session.capture().isRunning());
        rig.click("passive");
        rig.click("start");
        QCOMPARE(rig.session.sites().current()->connection["mode"], "passive");
        QCOMPARE(rig.session.sites().current()->connection["device"], "usb:2-1");
    }

    void aSiteBringsItsSourceAndADemoIsNoVisitOfARealOne()
    {
        Rig rig;
        const auto reachedBy = [&](const QString& device) {
            return site::createSite(rig.path(device.left(3)),
                                    [&](site::Site& site) { site.connection["device"] = device; })
                .folder;
        };
        rig.session.sites().open(reachedBy("emu:turbine"));
        QCOMPARE(rig.shown<SourceBox>()->chosen().options.device, "emu:turbine");
        const QString real = reachedBy("usb:1-4");
        rig.session.sites().open(real);
        QVERIFY(rig.shown<SourceBox>()->chosen().options.device != "emu:turbine");
        QCOMPARE(site::siteOfVisit(recordVisit(rig)), "");
        QVERIFY(!rig.session.sites().current());
        QCOMPARE(site::loadSite(real).connection["device"], "usb:1-4");
    }

    void anotherCustomersVisitIsNotCompared()
    {
        Rig rig;
        makeSite(rig, "Mill");
        const QString first = recordVisit(rig);
        makeSite(rig, "School");
        (new ComparisonDialog(rig.session, &rig.window, first, recordVisit(rig)))->open();
        EVENTUALLY(rig.visibleText().contains("is a visit of Mill, and not of School"));
    }

    void aLinksFilterEndsWithItsTrace()
    {
        Rig rig;
        open(rig, sample("0.1/capture.pcapng"));
        rig.session.navigation().showFiltered("arcnet.src == 5");
        open(rig, sample("0.1/set.pcapng"));
        QCOMPARE(rig.session.filter().current().text(), "");
    }

    void aMarkersWordsOutlastTheCaptureAndCanBeCorrected()
    {
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 5);
        const int number = rig.session.markers().drop();
        EVENTUALLY(!rig.session.diagnostician().diagnosis()->markers.empty());
        rig.session.capture().stop();
        settle(rig);
        const auto words = [&] {
            const std::vector<AddedMarker> markers = rig.session.markers().editable();
            return markers.size() == 1 ? markers.front().text : QString();
        };
        rig.session.markers().setNote(number, "Chnaged the fuse");
        EVENTUALLY(words() == "Chnaged the fuse");
        rig.session.markers().askToEdit(number);
        rig.shown<QLineEdit>("markerText")->setText("Changed the fuse");
        rig.click("&Change");
        open(rig, QString(rig.session.documents().current()->path()));
        QCOMPARE(words(), "Changed the fuse");
    }

    void theLatestTwoVisitsAreCompared()
    {
        Rig rig;
        makeSite(rig, "Mill");
        recordVisit(rig,
                    "[[fault]]\nkind = 'power-off'\nnodes = [9]\nat = '5s'\nfor = '4s'\nevery = '10s'\n");
        recordVisit(rig);
        rig.showTab("Site");
        EVENTUALLY(rig.shown<QTableWidget>("Visits"));
        const auto* visits = rig.shown<QTableWidget>("Visits");
        EVENTUALLY(visits->rowCount() == 2 && visits->item(1, 2)->text().startsWith("Failing"));
        rig.click("Compare…");
        EVENTUALLY(rig.visibleText().contains("The network got better."));
        const auto* nodes = rig.shown<ComparisonDialog>()->findChildren<QTableWidget*>().last();
        QCOMPARE(nodes->item(0, 0)->text(), "9");
        QCOMPARE(nodes->item(0, 1)->text(), "9 → 0");
    }
};

ARCSCOPE_TEST(SiteViewTest)

} // namespace arcscope::gui

#include "site_view_test.moc"
