#include "core/base/one_line.h"
#include "core/base/printable.h"
#include "tests/support/test.h"

namespace arcscope {

class PrintableTest : public QObject {
    Q_OBJECT

    static QString isolated(const QString& text) { return QChar(0x2068) + text + QChar(0x2069); }

private Q_SLOTS:
    void controlsAreSpelledOut()
    {
        QCOMPARE(printable("a\x1b[2J\n\t\x7f"), "a\\x1b[2J\\n\\t\\x7f");
        QCOMPARE(printable(QChar(0x9B)), "\\x9b");
        // Every character with the Unicode property Bidi_Control, the two separators and a noncharacter.
        for (const int code : {0x061C, 0x200E, 0x200F, 0x202A, 0x202B, 0x202C, 0x202D, 0x202E, 0x2066, 0x2067,
                               0x2068, 0x2069, 0x2028, 0x2029, 0xFFFF}) {
            const QString text = QString("AHU") + QChar(code);
            const QString spelled = QString::asprintf("AHU\\u%04x", code);
            QCOMPARE(printable(text), spelled);
            QCOMPARE(printableMessage(text), spelled);
            QCOMPARE(spelledOut(text), spelled);
        }
    }

    void aByteOfAFileNameIsShownAsThatByte()
    {
        QCOMPARE(printable("caf" + QString(QChar(0xDCE9)) + ".pcap"), "caf\\xe9.pcap");
        QCOMPARE(printable("🂠"), "🂠"); // its second half, U+DCA0, lies in the same range
    }

    void ordinaryTextStaysAsItIs()
    {
        for (const char* text : {"Kühler 1", "空調機", "C:\\plant\\a.csv", "<b>&"})
            QCOMPARE(printableMessage(printable(text)), text);
    }

    void rightToLeftNamesAreIsolatedWhole()
    {
        const QString persian = QString("پمپ") + QChar(0x200C) + "ها"; // it needs its non-joiner
        const QString marked = QString("מזגן (2)") + QChar(0x200F);
        for (const QString& name : QStringList{"מזגן 1", "مضخة AHU-3", persian, marked}) {
            QCOMPARE(printable(name), isolated(name));
            const QString sentence = "Node 5 (" + printable(name) + ") left 3 times.";
            QCOMPARE(printableMessage(sentence), sentence);
        }
        QCOMPARE(spelledOut("מזגן 1"), "מזגן 1");
    }

    void aNameCannotCloseItsIsolate()
    {
        QCOMPARE(printable(QString("א") + QChar(0x2069) + QChar(0x202E)), isolated("א\\u2069\\u202e"));
        QCOMPARE(printableMessage(QChar(0x2068) + QString("a")), "\\u2068a");
    }

    void aMessageKeepsItsOwnOrder()
    {
        QCOMPARE(printableMessage("שמות חדשים.csv:3: \"אב\" 5"),
                 isolated("שמות חדשים") + ".csv:3: \"" + isolated("אב") + "\" 5");
    }

    void onlyTheChosenLineBreaksStay()
    {
        const QString text = "a\nb\n  c";
        QCOMPARE(printableMessage(text, LineBreaks::None), "a\\nb\\n  c");
        QCOMPARE(printableMessage(text), "a\\nb\n  c");
        QCOMPARE(printableMessage(text, LineBreaks::All), text);
    }

    void cuttingClosesTheIsolate()
    {
        QCOMPARE(cutShort("5 " + printable("אבגד"), 5), "5 " + isolated("אב…"));
        QCOMPARE(cutShort("5 " + printable("אבגד"), 3), "5 …");
        QCOMPARE(cutShort("pump", 4), "pump");
    }

    void aLabelIsOneLineAndShowsWhereItWasCut()
    {
        QCOMPARE(oneLine(" a\nb\x1b "), "a b\x1b");
        QCOMPARE(oneLine(QString(200, 'a')), QString(200, 'a'));
        QCOMPARE(oneLine(QString(201, 'a')), QString(199, 'a') + "…");
    }
};

ARCSCOPE_TEST(PrintableTest)

} // namespace arcscope

#include "printable_test.moc"
