// Holds the table in like_wireshark.txt against tshark.

#include "core/decode/context_tracker.h"
#include "core/filter/filter.h"
#include "core/trace/trace_reader.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

namespace arcscope::filter {

class LikeWiresharkTest : public QObject {
    Q_OBJECT

    // For each filter: "refused", or the numbers of the records that it matches.
    using Verdicts = QStringList;

    QTemporaryDir m_folder;
    QStringList m_filters;
    QSet<QString> m_mistakes;

    // Starting tshark takes half a second, so a script has it try all filters in one pass.
    Verdicts theirVerdicts(const QString& path) const
    {
        const QString script = R"(
            for index, text in ipairs({[=[%1]=]}) do
                local accepted, tap = pcall(Listener.new, "frame", text)
                local numbers = {} ---@type integer[]
                if accepted then
                    function tap.packet(info) numbers[#numbers + 1] = info.number end
                    function tap.draw() print(index .. "\t" .. table.concat(numbers, " ")) end
                end
            end)";
        const QString file = test::writeFile(m_folder.filePath("filters.lua"),
                                             script.arg(m_filters.join(" ]=], [=[")).toUtf8());
        Verdicts verdicts(m_filters.size(), "refused");
        // Unless it prints fields, tshark does not work out where each protocol ends.
        const QStringList options{"-r", path, "-Tfields", "-e", "frame.number", "-X", "lua_script:" + file};
        for (const QString& line : test::runTshark(options).lines().filter("\t"))
            verdicts[line.section('\t', 0, 0).toInt() - 1] = line.section('\t', 1);
        return verdicts;
    }

    static QString ourVerdict(const QString& text, const QString& path)
    {
        Filter filter;
        if (!test::errorOf([&] { filter = Filter::compile(text); }).isEmpty())
            return "refused";
        Matcher matcher(filter);
        decode::ContextTracker tracker(filter.fields());
        trace::TraceReader reader(path);
        QStringList numbers;
        while (const trace::Record* record = reader.next()) {
            if (matcher.matches(*record, tracker.follow(*record)))
                numbers << QString::number(record->number);
        }
        return numbers.join(' ');
    }

    void compareOn(const QString& ourFile, const QString& theirFile) const
    {
        const Verdicts theirs = theirVerdicts(theirFile);
        QStringList differences;
        for (qsizetype i = 0; i < m_filters.size(); ++i) {
            const QString ours = ourVerdict(m_filters[i], ourFile);
            if (ours != theirs[i] || (ours == "refused") != m_mistakes.contains(m_filters[i]))
                differences << QString("%1: [%2], and tshark [%3]")
                                   .arg(m_filters[i], ours.left(40), theirs[i].left(40));
        }
        QVERIFY2(differences.isEmpty(), qPrintable(ourFile + '\n' + differences.join('\n')));
    }

private Q_SLOTS:
    void initTestCase()
    {
        const QString table = test::readFile(test::sourcePath("tests/core/filter/like_wireshark.txt"));
        for (const QString& line : table.split('\n', Qt::SkipEmptyParts)) {
            if (line.startsWith('?'))
                m_mistakes << line.mid(1);
            if (!line.startsWith('#'))
                m_filters << line.mid(line.startsWith('?') ? 1 : 0);
        }
        QVERIFY(m_filters.size() > 300);
    }

    void agreesOnEachKindOfPacket()
    {
        QList<QByteArray> frames;
        for (const test::SamplePacket& sample : test::samplePackets()) {
            if (sample.wiresharkAgrees)
                frames << sample.frame;
        }
        const QString path = test::writeFile(m_folder.filePath("samples.pcap"), test::pcapFile(frames));
        compareOn(path, path);
    }

    void agreesOnTheRecordings_data()
    {
        REQUIRE_REFERENCE_DATA();
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir(test::referencePath("captures")).entryInfoList({"*.pcap*"}))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void agreesOnTheRecordings()
    {
        QFETCH(QString, path);
        QString theirFile = path;
        if (path.contains("mislabelled")) {
            theirFile = m_folder.filePath("relabelled.pcap");
            QCOMPARE(test::runProgram("editcap", {"-Fpcap", "-Tarcnet_linux", path, theirFile}).status, 0);
        }
        compareOn(path, theirFile);
    }
};

ARCSCOPE_TEST(LikeWiresharkTest)

} // namespace arcscope::filter

#include "like_wireshark_test.moc"
