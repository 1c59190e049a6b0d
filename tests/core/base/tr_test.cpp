#include "core/base/language.h"
#include "core/base/tr.h"
#include "tests/support/test.h"

namespace arcscope {

class TrTest : public QObject {
    Q_OBJECT

    static QString packets(quint64 count) { return Tr::tr("%Ln packet(s)", nullptr, count); }

private Q_SLOTS:
    void cleanup() { speak("en"); }

    void englishHasSingularAndPlural()
    {
        QCOMPARE(packets(0), "0 packets");
        QCOMPARE(packets(1), "1 packet");
        QCOMPARE(packets(2), "2 packets");
        QCOMPARE(packets(12'480), "12,480 packets");
    }

    void countsBeyondAnInt()
    {
        QCOMPARE(packets(1'000'001), "1,000,001 packets");
        QCOMPARE(packets(2'147'483'648), "2,147,483,648 packets");
        QCOMPARE(packets(4'294'967'297), "4,294,967,297 packets"); // 1 when cut to 32 bits
    }

    void eachLanguageHasItsOwnForms()
    {
        speak("de");
        QCOMPARE(packets(1), "1 Paket");
        QCOMPARE(packets(2), "2 Pakete");
        speak("zh_CN");
        QCOMPARE(packets(1), "1 个分组");
        QCOMPARE(packets(2), "2 个分组");
    }

    void textForProgramsHasEnglishPlurals()
    {
        speak("ja");
        const InEnglish english;
        QCOMPARE(packets(1), "1 packet");
        QCOMPARE(packets(2), "2 packets");
    }

    void findsATextOfAnotherFolderAndKeepsAnUnknownOne()
    {
        speak("de");
        QCOMPARE(Tr::tr("This network is emulated."), "Dieses Netzwerk ist emuliert.");
        QCOMPARE(Tr::tr("A note from a newer version"), "A note from a newer version");
    }
};

ARCSCOPE_TEST(TrTest)

} // namespace arcscope

#include "tr_test.moc"
