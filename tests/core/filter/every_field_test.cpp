// Filters and "read -e" know the same fields.
#include "core/decode/named_field.h"
#include "core/filter/compose.h"
#include "core/filter/filter.h"
#include "tests/support/packet_log.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"

namespace arcscope::filter {

class EveryFieldTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bothTakeEveryName()
    {
        for (const decode::FieldInfo& info : decode::allFields()) {
            for (const QString& name : QStringList{nameOf(info.field), '.' + nameOf(info.field)}) {
                QCOMPARE(decode::NamedField::parse(name, {}).field(), info.field);
                QVERIFY2(Filter::compile(name).fields().contains(info.field), qPrintable(name));
            }
        }
    }

    void aFieldPrintsJustWhereItsFilterMatches()
    {
        test::PacketLog log;
        for (const test::SamplePacket& sample : test::samplePackets())
            log.add(sample.frame).add(sample.frame.first(sample.frame.size() / 2));
        log.addEvent("<133>marker text=\"a\\nb\"");
        const std::vector<trace::Record> records = log.records();
        int printed = 0;
        for (const decode::FieldInfo& info : decode::allFields()) {
            Matcher isPresent(Filter::compile(nameOf(info.field)));
            decode::Dissection alone({info.field});
            for (const trace::Record& record : records) {
                alone.decode(record, {});
                const decode::Value* value = alone.first(info.field);
                QVERIFY2(isPresent.matches(record) == (value != nullptr), info.name.data());
                if (!value)
                    continue;
                const QString test = testFor(alone, *value);
                QVERIFY2(Matcher(Filter::compile(test)).matches(record), qPrintable(test));
                ++printed;
            }
        }
        QVERIFY(printed > 1000);
    }
};

ARCSCOPE_TEST(EveryFieldTest)

} // namespace arcscope::filter

#include "every_field_test.moc"
