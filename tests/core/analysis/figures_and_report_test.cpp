// What the figures and the report make of a diagnosis. The verdicts on the nodes are set here, so that no
// rule has a part in it.
#include "core/analysis/report/html_report.h"
#include "core/analysis/report/node_look.h"
#include "core/analysis/report/node_table.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

class FiguresAndReportTest : public QObject {
    Q_OBJECT

    struct Sketch final : Canvas {
        struct Box {
            QRectF area;
            std::optional<Fill> fill;
            std::optional<Stroke> stroke;
        };
        struct Text {
            QPointF anchor;
            QString text;
            Lettering lettering;
        };

        Sketch(Figure figure, const Diagnosis& diagnosis, QSizeF size = {570, 500})
        {
            draw(figure, *this, {diagnosis, size});
        }

        void curve(QPointF /*from*/, QPointF /*control*/, QPointF /*to*/, const Stroke& /*stroke*/) override
        {
        }
        void polygon(const std::vector<QPointF>& /*corners*/, const Fill& /*fill*/) override { }
        void box(const QRectF& area, double /*radius*/, std::optional<Fill> fill,
                 std::optional<Stroke> stroke) override
        {
            boxes.push_back({area, fill, stroke});
        }
        void text(QPointF anchor, const QString& text, const Lettering& lettering) override
        {
            texts.push_back({anchor, text, lettering});
        }
        void hotspot(const QRectF& area, arcnet::NodeId id) override { places.emplace(id.value(), area); }

        const Text* find(const QString& text) const
        {
            const auto found = std::ranges::find(texts, text, &Text::text);
            return found == texts.end() ? nullptr : &*found;
        }

        // Whether anything at this node's place has the colour of a fault.
        bool alarms(int id) const
        {
            return std::ranges::any_of(boxes, [&](const Box& each) {
                return each.fill && (each.fill->ink == Ink::Error || each.fill->ink == Ink::Warning)
                    && places.at(id).contains(each.area.center());
            });
        }

        std::vector<Box> boxes;
        std::vector<Text> texts;
        std::map<int, QRectF> places;
    };

    // Twenty nodes to a floor, all named, and all well for ten minutes.
    static Diagnosis site(int count)
    {
        Diagnosis diagnosis = test::Story("1-" + QByteArray::number(count)).until(10min);
        for (Node& node : diagnosis.nodes) {
            node.availabilityPercent = 100;
            diagnosis.names.set(
                node.id,
                {"Fan coil " + node.id.toString(), QString("Floor %1").arg(1 + (node.id.value() - 1) / 20)});
        }
        return diagnosis;
    }

    static Node& flap(Diagnosis& diagnosis, int id)
    {
        Node& node = diagnosis.nodes[id - 1];
        const Timestamp start = diagnosis.recording.start;
        node.state = NodeState::Flapping;
        node.presence.departures = 1;
        node.presence.absences = {{node.id, start + 1min, {start + 1min}, Moment{start + 2min}}};
        node.availabilityPercent = 90;
        return node;
    }

    static void throwOff(Diagnosis& diagnosis, int id)
    {
        flap(diagnosis, id).isVictim = true;
        diagnosis.findings.push_back({.ongoing = true, .victims = {arcnet::NodeId(id)}});
    }

    static void accuse(Node& node, bool now = true)
    {
        node.accused = Severity::Failing;
        node.accusedNow = now;
    }

private Q_SLOTS:
    void anAccusedNodeStandsOutAndItsVictimDoesNot()
    {
        Diagnosis diagnosis = site(60);
        accuse(flap(diagnosis, 19));
        throwOff(diagnosis, 40);
        for (const Figure figure :
             {Figure::Ring, Figure::Grid, Figure::Segments, Figure::Availability, Figure::Presence}) {
            const Sketch sketch(figure, diagnosis);
            QVERIFY2(sketch.alarms(19) && !sketch.alarms(40), qPrintable(title(figure)));
            QVERIFY(sketch.find("19")->lettering.bold && !sketch.find("40")->lettering.bold);
        }
        QCOMPARE(conditionOf(diagnosis, diagnosis.nodes[18]), "Failing (flapping)");
        QCOMPARE(conditionOf(diagnosis, diagnosis.nodes[39]), "Affected");
        diagnosis.findings.back().ongoing = false;
        QCOMPARE(conditionOf(diagnosis, diagnosis.nodes[39]), "Present");
    }

    void looksDifferInMoreThanColour()
    {
        Diagnosis diagnosis = site(6);
        accuse(flap(diagnosis, 2));
        accuse(flap(diagnosis, 3), false);
        accuse(flap(diagnosis, 4));
        diagnosis.nodes[3].accused = Severity::Warning;
        throwOff(diagnosis, 5);
        diagnosis.nodes[4].onRing = false;
        diagnosis.nodes[5].state = NodeState::New;

        std::set<std::pair<NodeLook::Shape, QString>> looks;
        for (const Node& node : diagnosis.nodes)
            looks.emplace(lookOf(node).shape, lookOf(node).sign);
        QCOMPARE(looks.size(), 6);
        QVERIFY(!lookOf(diagnosis.nodes[2]).standsOut() && !lookOf(diagnosis.nodes[4]).standsOut());
        QCOMPARE(conditionOf(diagnosis, diagnosis.nodes[4]), "Affected (away)");
    }

    // The size is the ring's in a window of 1366 by 768.
    void theRingNamesSixtyNodesWithoutOverlap()
    {
        const Sketch sketch(Figure::Ring, site(61));
        for (int id = 1; id <= 61; ++id) {
            const Sketch::Text* name = sketch.find(QString("Fan coil %1").arg(id));
            QVERIFY(name && name->lettering.size >= 11);
            QVERIFY(roughWidth(name->text, name->lettering.size) <= name->lettering.room);
            const Sketch::Text* next = sketch.find(QString("Fan coil %1").arg(id + 1));
            QVERIFY(!next || next->lettering.align != name->lettering.align
                    || std::abs(next->anchor.y() - name->anchor.y()) >= 14);
        }
    }

    void aRingOfAHundredStillNamesTheAccused()
    {
        Diagnosis diagnosis = site(100);
        accuse(flap(diagnosis, 77));
        QVERIFY(Sketch(Figure::Ring, diagnosis).find("77  Fan coil 77"));
    }

    void eachNodeStandsUnderItsSegment()
    {
        Diagnosis diagnosis = site(100);
        diagnosis.names.set(arcnet::NodeId(3), {"Spare"});
        diagnosis.names.set(arcnet::NodeId(99), {"Moved", "Floor 1"});
        const Sketch sketch(Figure::Segments, diagnosis, naturalSize(Figure::Segments, diagnosis));
        const auto y = [&](const QString& text) { return sketch.find(text)->anchor.y(); };
        QCOMPARE(sketch.places.size(), 100);
        QVERIFY(y("Floor 1") < y("Moved") && y("Moved") < y("Floor 2"));
        QVERIFY(y("Floor 5") < y("No segment") && y("No segment") < y("Spare"));
        QVERIFY(y("Spare") < naturalSize(Figure::Segments, diagnosis).height());
    }

    void presenceShowsASilentSpellAtItsTime()
    {
        Diagnosis diagnosis = site(30);
        const Timestamp start = diagnosis.recording.start;
        diagnosis.incidents = {{Incident::Kind::Silent, {arcnet::NodeId(27)}, start + 5min}};
        QCOMPARE(presenceRows(diagnosis).front()->id, arcnet::NodeId(27));

        const Sketch sketch(Figure::Presence, diagnosis, naturalSize(Figure::Presence, diagnosis));
        std::vector<QRectF> frames;
        QRectF line;
        for (const Sketch::Box& box : sketch.boxes) {
            if (sketch.places.at(27).contains(box.area))
                (box.stroke ? frames.emplace_back() : line) = box.area;
        }
        QCOMPARE(frames.size(), 1);
        QCOMPARE(qRound(frames[0].left()), qRound(line.center().x()));
        QCOMPARE(qRound(frames[0].right()), qRound(line.right()));
    }

    void availabilityIsTheLastColumnAndIsNeverRoundedUp()
    {
        Diagnosis diagnosis = site(2);
        diagnosis.nodes[0].availabilityPercent = 99.999;
        diagnosis.nodes[1].availabilityPercent.reset();
        QCOMPARE(availabilityText(diagnosis.nodes[0]), "99.99 %");
        const QByteArrayList lines = nodesAsCsv(diagnosis).split('\n');
        QVERIFY(lines[0].endsWith(",probe,availability_percent,location,notes\r"));
        QVERIFY(lines[1].endsWith(",99.999,,\r") && lines[2].endsWith(",\r"));
    }

    void theReportTellsWhatHappenedAndThatItIsOver()
    {
        Diagnosis diagnosis = site(30);
        const Timestamp start = diagnosis.recording.start;
        flap(diagnosis, 7);
        diagnosis.verdict = Verdict::Failing;
        diagnosis.conclusive = true;
        diagnosis.findings = {{.code = "node-outage",
                               .severity = Severity::Failing,
                               .summary = "It was away.",
                               .confidence = Confidence::Likely,
                               .firstSeen = start + 1min,
                               .lastSeen = start + 2min}};
        diagnosis.incidents = {
            {.start = start + 1min, .end = start + 2min, .text = "<i>Floor & 3 away", .finding = 0}};
        diagnosis.incidentsLeftOut = 12;
        diagnosis.names.set(arcnet::NodeId(7), {"<i>", "<i>"});

        const QString html = htmlReport(diagnosis, {"night.pcapng"});
        const QString first = diagnosis.recording.clockText(start + 1min);
        for (const QString& part :
             QStringList{"Healthy now:", "It has stopped, but the measurement does not show", "night.pcapng",
                         '>' + first + "</td>", "&lt;i&gt;Floor &amp; 3 away",
                         "Earlier incidents that are not listed: 12.", "Over · First seen " + first,
                         "Confidence: Likely", "90.00 %</td>", "Nodes by segment"})
            QVERIFY2(html.contains(part), qPrintable(part));
        QVERIFY(!html.contains("<i>"));
    }
};

ARCSCOPE_TEST(FiguresAndReportTest)

} // namespace arcscope::analysis

#include "figures_and_report_test.moc"
