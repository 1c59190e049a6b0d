#include "core/filter/clock_time.h"

#include "core/filter/condition.h"
#include "core/filter/operand.h"

#include <atomic>

namespace arcscope::filter {

namespace {

using decode::Field;
using measure::TypedTime;

std::optional<TypedTime> clockTimeIn(const Syntax& node)
{
    if (!node.children.empty())
        return std::nullopt;
    const Token& token = node.token;
    try {
        const TypedTime time =
            TypedTime::parse(token.symbol == Symbol::Word ? token.text : QString::fromStdString(token.bytes));
        return time.isTimeOfDay() || time.hasDate() ? std::optional(time) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt; // readLiteral() takes it, or says what is wrong
    }
}

bool namesCalendarField(const Syntax& node)
{
    const std::optional<Field> field = node.field ? std::optional(node.field->field()) : std::nullopt;
    return field && isCalendarField(*field);
}

// The limits on the calendar time among tests that must all hold.
struct ClockRange {
    std::vector<TypedTime> starts;
    std::vector<Syntax*> ends;

    void addLimit(Symbol relation, Syntax& value)
    {
        if (relation == Symbol::Less || relation == Symbol::LessOrEqual) {
            ends.push_back(&value);
        } else if (relation == Symbol::Greater || relation == Symbol::GreaterOrEqual) {
            if (const std::optional<TypedTime> start = clockTimeIn(value))
                starts.push_back(*start);
        }
    }

    void addTest(Syntax& test)
    {
        std::vector<Syntax>& parts = test.children;
        if (test.symbol() == Symbol::And) {
            for (Syntax& part : parts)
                addTest(part);
        } else if (test.symbol() == Symbol::To) {
            addLimit(Symbol::GreaterOrEqual, parts[0]);
            addLimit(Symbol::LessOrEqual, parts[1]);
        } else if (isComparison(test.symbol()) && namesCalendarField(parts[0])) {
            addLimit(test.symbol(), parts[1]);
        } else if (isComparison(test.symbol()) && namesCalendarField(parts[1])) {
            addLimit(mirrored(test.symbol()), parts[0]);
        }
    }
};

class TimeOfDayTerm : public Term {
public:
    TimeOfDayTerm(TypedTime time, std::vector<TypedTime> rangeStarts)
        : m_time(std::move(time))
        , m_rangeStarts(std::move(rangeStarts))
    {
    }

    bool any(const decode::Dissection& record, Question question) const override
    {
        const std::uint64_t first = record.number(Field::FrameTimeEpoch).value_or(0)
            - record.number(Field::FrameTimeRelative).value_or(0);
        return question(std::int64_t(inTraceFrom(Timestamp(Duration(first))).time_since_epoch().count()));
    }

private:
    // The calendar is far too slow to ask about each record, and several threads share a filter.
    Timestamp inTraceFrom(Timestamp first) const
    {
        struct Answer {
            std::uint64_t term = 0;
            Timestamp first;
            Timestamp time;
        };
        thread_local std::array<Answer, 64> answers;
        Answer& answer = answers[m_serial % answers.size()];
        if (answer.term != m_serial || answer.first != first) {
            Timestamp notBefore = first;
            for (const TypedTime& start : m_rangeStarts)
                notBefore = std::max(notBefore, start.resolve(first, first));
            answer = {m_serial, first, m_time.resolve(first, notBefore)};
        }
        return answer.time;
    }

    static std::uint64_t nextSerial()
    {
        static std::atomic<std::uint64_t> last;
        return ++last;
    }

    TypedTime m_time;
    std::vector<TypedTime> m_rangeStarts;
    std::uint64_t m_serial = nextSerial();
};

} // namespace

bool isCalendarField(Field field)
{
    return field == Field::FrameTime || field == Field::FrameTimeEpoch || field == Field::FrameTimeOrdered;
}

// From the inside out, so a range in parentheses keeps its own start.
void linkClockRanges(Syntax& tree)
{
    for (Syntax& child : tree.children)
        linkClockRanges(child);
    if (tree.symbol() != Symbol::And && tree.symbol() != Symbol::To)
        return;
    ClockRange range;
    range.addTest(tree);
    for (Syntax* end : range.ends) {
        if (end->rangeStarts.empty())
            end->rangeStarts = range.starts;
    }
}

TermPointer timeOfDayTerm(const Syntax& leaf, const Type& type)
{
    if (!type.field || !isCalendarField(type.field->field))
        return nullptr;
    const std::optional<TypedTime> time = clockTimeIn(leaf);
    return time && time->isTimeOfDay() ? std::make_shared<TimeOfDayTerm>(*time, leaf.rangeStarts) : nullptr;
}

decode::FieldSet timeOfDayFields()
{
    return {Field::FrameTimeEpoch, Field::FrameTimeRelative};
}

} // namespace arcscope::filter
