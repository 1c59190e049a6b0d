// The dialects and the foreign formats are written by editcap.
#include "core/trace/gzip.h"
#include "core/trace/trace_reader.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QTemporaryDir>

namespace arcscope::trace {

class PcapDialectTest : public QObject {
    Q_OBJECT

    // A pipe whose writer gives a few bytes at a time. One that stays open fails the test if it is waited
    // for.
    class Pipe : public ByteSource {
    public:
        Pipe(QByteArray bytes, qsizetype step, bool staysOpen = false)
            : m_bytes(std::move(bytes))
            , m_step(step)
            , m_staysOpen(staysOpen)
        {
        }

        std::size_t read(ByteSpan into, const std::stop_token& /*stop*/) override
        {
            if (m_bytes.isEmpty() && m_staysOpen)
                QTest::qFail("The reader would hang.", __FILE__, __LINE__);
            const QByteArray piece = m_bytes.left(std::min(m_step, qsizetype(into.size())));
            m_bytes.remove(0, piece.size());
            std::ranges::copy(piece, into.begin());
            return std::size_t(piece.size());
        }

        bool waitForBytes(Duration /*timeout*/) override { return !m_bytes.isEmpty() || !m_staysOpen; }

    private:
        QByteArray m_bytes;
        qsizetype m_step;
        bool m_staysOpen;
    };

    // "time length frame" for each record, and then any error or damage.
    static QStringList rowsOf(const QByteArray& file, qsizetype step = 1 << 20)
    {
        QStringList rows;
        TraceReader reader(unpacked(std::make_unique<Pipe>(file, step), "FILE"), "FILE");
        const QString error = test::errorOf([&] {
            while (const Record* record = reader.next())
                rows << QString("%1 %2 %3")
                            .arg(record->time.time_since_epoch().count())
                            .arg(record->originalLength)
                            .arg(toHex(record->frame));
        });
        if (const QString problem = error + reader.report().damage; !problem.isEmpty())
            rows << problem;
        return rows;
    }

    static QList<QByteArray> frames(int count)
    {
        QList<QByteArray> result;
        for (int i = 0; i < count; ++i)
            result << test::hex("0501 42") + QByteArray(i * 7 % 40, char(i % 3));
        return result;
    }

    QByteArray converted(const QByteArray& file, const QString& format) const
    {
        const QString out = m_folder.filePath("out");
        const int status =
            test::runProgram("editcap", {"-F", format, test::writeFile(m_folder.filePath("in"), file), out})
                .status;
        return status == 0 ? test::readFile(out) : QByteArray();
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void aDialectGivesThePacketsThatWentIn_data()
    {
        QTest::addColumn<QString>("format");
        for (const char* format : {"nokiapcap", "rh6_1pcap", "suse6_3pcap", "modpcap", "nsecpcap"})
            QTest::newRow(format) << format;
    }

    void aDialectGivesThePacketsThatWentIn()
    {
        QFETCH(QString, format);
        for (const int count : {1, 2, 30}) {
            const QByteArray original = test::pcapFile(frames(count));
            const QStringList expected = rowsOf(original);
            QCOMPARE(expected.size(), count);
            const QByteArray dialect = converted(original, format);
            QCOMPARE(rowsOf(dialect), expected);
            QCOMPARE(rowsOf(dialect, 1), expected);
            QCOMPARE(rowsOf(test::gzipped(dialect), 7), expected);

            TraceReader live(std::make_unique<Pipe>(dialect, 5, true), "FILE");
            const Record* first = live.next();
            QVERIFY(first);
            QCOMPARE(toByteArray(first->frame), frames(1).first());
            if (count == 30) {
                const QStringList cut = rowsOf(dialect.chopped(3));
                QCOMPARE(cut.first(29), expected.first(29));
                VERIFY_CONTAINS(cut.last(), "cut off");
            }
        }
    }

    // The first packet begins as a dialect's longer header does.
    void aCutStandardFileIsNotTakenForADialect()
    {
        const QByteArray first = test::hex("0500 0000 0000 0000 0000");
        const QByteArray file = test::pcapFile(QList{first} + frames(3));
        const QString expected = rowsOf(file).first();
        VERIFY_CONTAINS(expected, first.toHex());
        for (qsizetype size = 24 + 16 + first.size(); size < file.size(); ++size)
            QCOMPARE(rowsOf(file.first(size)).first(), expected);
    }

    void aDeclaredCheckSequenceIsNotData()
    {
        const QByteArray frame = test::hex("0501 42 01 02 03 04");
        const auto withLinkWord = [&](int word, bool bigEndian = false) {
            return rowsOf(test::pcapFile({frame}, {word, bigEndian})).join(' ').section(' ', 1);
        };
        QCOMPARE(withLinkWord(0x14000007), "5 0501420102");
        QCOMPARE(withLinkWord(0x24000007, true), "3 050142");
        QCOMPARE(withLinkWord(0x10000007), "7 05014201020304"); // the length counts only with bit 26
        QCOMPARE(withLinkWord(0x74000007), "0 ");

        QByteArray snapped = test::pcapFile({frame}, {0x14000007});
        snapped[24 + 12] = 8; // one byte of the check sequence was recorded
        QCOMPARE(rowsOf(snapped).first().section(' ', 1), "6 050142010203");
    }

    void wiresharkIsAdvisedOnlyForWhatItReads()
    {
        const QByteArray sniffer = converted(test::pcapFile(frames(3)), "ngsniffer");
        VERIFY_CONTAINS(rowsOf(sniffer, 1).join(' '), "Sniffer (DOS). Wireshark can save it as pcapng");
        QCOMPARE(rowsOf(converted(sniffer, "pcapng")).size(), 3);

        const QByteArray ethernet = test::pcapFile({QByteArray(60, 1)}, {1});
        for (const char* format : {"snoop", "netmon2", "ngwsniffer_2_0", "observer", "visual", "k12text"})
            VERIFY_CONTAINS(rowsOf(converted(ethernet, format)).join(' '), "which Wireshark can open");
        for (const char* other : {"time,source\n", "%PDF-1.7", "\x89PNG\r\n"}) {
            const QString refusal = rowsOf(other).join(' ');
            VERIFY_CONTAINS(refusal, "It is not any other kind of capture");
            QVERIFY(!refusal.contains("Wireshark"));
        }
    }
};

ARCSCOPE_TEST(PcapDialectTest)

} // namespace arcscope::trace

#include "pcap_dialect_test.moc"
