#include "core/platform/file_system.h"
#include "tests/support/test.h"

#include <QUrl>

namespace arcscope::platform {

class FileSystemTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyNameSurvivesAsText()
    {
        QCOMPARE(fromNative("Kälte 冷 🙂"), "Kälte 冷 🙂");
        // Latin-1, Shift-JIS, half a character, an encoded surrogate, a byte-order mark, and U+1F480, whose
        // second half in UTF-16 looks like an escaped byte.
        for (const char* hex :
             {"4be46c7465", "8bf392b2", "61e586", "edb280", "efbbbf61", "f09f9280", "fff09f928080"}) {
            const QByteArray name = QByteArray::fromHex(hex);
            QCOMPARE(toNative(fromNative(name)), name);
        }
    }

    void aDroppedFileKeepsItsBytes()
    {
        QCOMPARE(toNative(pathOfUrl(QUrl::fromEncoded("file:///a%20b/K%E4lte%25.pcap"))),
                 "/a b/K\xe4lte%.pcap");
        QCOMPARE(pathOfUrl(QUrl::fromLocalFile("/冷 #1?.pcap")), "/冷 #1?.pcap");
        QCOMPARE(pathOfUrl(QUrl("https://example.org/a.pcap")), "");
    }
};

ARCSCOPE_TEST(FileSystemTest)

} // namespace arcscope::platform

#include "file_system_test.moc"
