// The bytes come from Python's codecs.
#include "core/text/decoding.h"
#include "core/text/reading_notes.h"
#include "core/text/toml_file.h"
#include "tests/support/environment.h"
#include "tests/support/test.h"

namespace arcscope::text {

class DecodingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLocaleOrANameGivesTheEncoding_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("digits");
        QTest::newRow("ja_JP.UTF-8") << "sjis"
                                     << "表示ポンプ①"
                                     << "955c8ea6837c839383768740";
        QTest::newRow("ja_JP.eucJP") << "EUC-JP"
                                     << "送風機"
                                     << "c1f7c9f7b5a1";
        QTest::newRow("zh_CN.UTF-8") << "GB2312"
                                     << "新风机组"
                                     << "d0c2b7e7bbfad7e9";
        QTest::newRow("zh_TW") << "Big5"
                               << "冰水主機"
                               << "a642a4f4a544bef7";
        QTest::newRow("ko_KR.UTF-8") << "euc-kr"
                                     << "공조기"
                                     << "b0f8c1b6b1e2";
        QTest::newRow("ru_RU.UTF-8") << "cp1251"
                                     << "Котёл"
                                     << "caeef2b8eb";
        QTest::newRow("ru_RU.KOI8-R") << "koi8r"
                                      << "Котёл"
                                      << "ebcfd4a3cc";
        QTest::newRow("pl_PL.UTF-8") << "Windows 1250"
                                     << "Kocioł"
                                     << "4b6f63696fb3";
        QTest::newRow("sr_RS@latin") << "1250"
                                     << "Grejač"
                                     << "4772656a61e8";
        QTest::newRow("el_GR") << "win-1253"
                               << "Αντλία"
                               << "c1edf4ebdfe1";
        QTest::newRow("tr_TR") << "1254"
                               << "Soğutucu"
                               << "536ff07574756375";
        QTest::newRow("he_IL.utf8") << "1255"
                                    << "משאבה"
                                    << "eef9e0e1e4";
        QTest::newRow("ar_AE") << "1256"
                               << "مضخة"
                               << "e3d6cec9";
        QTest::newRow("lt_LT") << "1257"
                               << "Šildymas"
                               << "d0696c64796d6173";
        QTest::newRow("th_TH") << "874"
                               << "ปั๊ม"
                               << "bbd1eac1";
        QTest::newRow("de_DE@euro") << "latin1"
                                    << "Tür €"
                                    << "54fc722080";
    }

    void theLocaleOrANameGivesTheEncoding()
    {
        QFETCH(QString, name);
        QFETCH(QString, words);
        QFETCH(QString, digits);
        const QByteArray bytes = QByteArray::fromHex(digits.toLatin1());
        const DecodedText named = decode(bytes, "a.csv", parseEncoding(name));
        QCOMPARE(named.text, words);
        QCOMPARE(named.note, "");

        const test::ScopedVariable locale("LC_ALL", QTest::currentDataTag());
        const DecodedText assumed = decode(bytes, "a.csv");
        QCOMPARE(assumed.text, words);
        VERIFY_CONTAINS(assumed.note, named.legacy->name);
        VERIFY_CONTAINS(assumed.note, "--encoding");
    }

    void theSystemConvertsEveryEncodingThatIsOffered()
    {
        const QByteArray longText(5000, 'a');
        for (const Encoding& encoding : allEncodings()) {
            QCOMPARE(parseEncoding(encoding.name), &encoding);
            const QString error = test::errorOf([&] {
                const QString text = decode(longText + "\xE0\xE1", "a.csv", &encoding).text;
                QVERIFY2(text.startsWith(longText) && text.size() > longText.size(), encoding.name);
            });
            QCOMPARE(error, "");
        }
        VERIFY_CONTAINS(test::errorOf([] { parseEncoding("klingon"); }), "Shift-JIS");
    }

    void theFirstVariableThatNamesALanguageCounts()
    {
        const auto encodingWith = [](const char* all, const char* type, const char* lang,
                                     const char* language) {
            const test::ScopedVariable first("LC_ALL", all), second("LC_CTYPE", type), third("LANG", lang),
                fourth("LANGUAGE", language);
            return encodingOfUser().codePage;
        };
        QCOMPARE(encodingWith("ru_RU", "zh_CN", "ja_JP", "ko"), 1251);
        QCOMPARE(encodingWith("", "zh_CN", "ja_JP", "ko"), 936);
        QCOMPARE(encodingWith("C.UTF-8", "", "ja_JP", "ko"), 932);
        QCOMPARE(encodingWith("", "", "en_US.UTF-8", "ko:en"), 949);
        QCOMPARE(encodingWith("", "", "C", ""), 1252);
    }

    void unicodeNeedsNoGuess()
    {
        const test::ScopedVariable locale("LC_ALL", "ja_JP");
        for (const QByteArray& bytes :
             {QByteArray("ü\r\n"), QByteArray("\xEF\xBB\xBFü\r"), QByteArray("\xFF\xFE\xFC\0\n\0", 6)}) {
            const DecodedText decoded = decode(bytes, "a.csv");
            QCOMPARE(decoded.text, "ü\n");
            QCOMPARE(decoded.note, "");
        }
    }

    void nothingIsGarbledInSilence()
    {
        const Encoding* japanese = parseEncoding("Shift-JIS");
        VERIFY_CONTAINS(test::errorOf([&] { decode("a\r\nb\r\nCaf\xE9\r\n", "a.csv", japanese); }),
                        "a.csv:3: This line is not in Shift-JIS");
        VERIFY_CONTAINS(decode("ü", "a.csv", japanese).note, "is valid UTF-8");
        VERIFY_CONTAINS(decode(QByteArray("\xFF\xFE\0\xDC\n\0", 6), "a.csv").note, "not valid UTF-16");

        const test::ScopedVariable locale("LC_ALL", "ja_JP");
        const DecodedText western = decode("Caf\xE9\n", "a.csv");
        QCOMPARE(western.text, "Café\n");
        VERIFY_CONTAINS(western.note, "Windows-1252");
    }

    // In Shift-JIS the second byte of this letter is a backslash.
    void profilesAndScenariosTellWhatWasAssumed()
    {
        QStringList notes;
        const NoteListener listener([&](const QString& note) { notes << note; });
        const test::ScopedVariable locale("LC_ALL", "ja_JP.UTF-8");
        QCOMPARE(TomlTable::parse("name = \"\x95\x5C\"\n", "a.toml").text("name"), "表");
        QCOMPARE(notes.size(), 1);
        VERIFY_CONTAINS(notes.first(), "a.toml is not UTF-8, so Shift-JIS");
    }
};

ARCSCOPE_TEST(DecodingTest)

} // namespace arcscope::text

#include "decoding_test.moc"
