#include "core/filter/parallel_matcher.h"
#include "tests/support/test.h"

namespace arcscope::filter {

class ParallelMatcherTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The source reuses one buffer, as a reader does.
    void givesEveryRecordInOrderAndThenTheFailure()
    {
        constexpr trace::RecordNumber last = 30'000;
        Bytes frame{5, 9, 0x42, 0};
        std::string comment;
        trace::Record record;
        const decode::FrameContext context;
        ParallelMatcher matcher(Filter::compile(R"(data.data[0] == 07 && frame.comment[0] == "1")"), [&] {
            if (record.number++ == last)
                throw Error(Error::Kind::Disk, "The disk has gone.");
            frame.back() = std::uint8_t(record.number);
            record.frame = frame;
            record.comment = comment = std::to_string(record.number);
            return std::pair(&record, &context);
        });
        for (trace::RecordNumber number = 1; number <= last; ++number) {
            const ParallelMatcher::Judged* judged = matcher.next();
            QCOMPARE(judged->record.number, number);
            QVERIFY(judged->record.comment == std::to_string(number));
            QCOMPARE(judged->matches, number % 256 == 7 && std::to_string(number).front() == '1');
        }
        VERIFY_CONTAINS(test::errorOf([&] { matcher.next(); }), "The disk has gone.");
    }
};

ARCSCOPE_TEST(ParallelMatcherTest)

} // namespace arcscope::filter

#include "parallel_matcher_test.moc"
