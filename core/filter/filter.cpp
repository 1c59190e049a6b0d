#include "core/filter/filter.h"

#include "core/base/tr.h"

namespace arcscope::filter {

struct Program {
    decode::Field present;
};

Error SyntaxError::shownIn(const QString& filter) const
{
    return {kind(),
            Tr::tr("Column %1: %2").arg(QString::number(m_place.start + 1), text()) + "\n    " + filter};
}

Filter Filter::compile(const QString& text, const NodeLabels&)
{
    Filter filter;
    if (text.trimmed().isEmpty())
        return filter;
    try {
        filter.m_program = std::make_shared<Program>(decode::parseField(text));
    } catch (const Error& error) {
        throw SyntaxError({0, text.size()}, error.message(), error.remedy());
    }
    filter.m_text = text;
    filter.m_fields.insert(filter.m_program->present);
    return filter;
}

bool Filter::matches(const decode::Dissection& dissection) const
{
    return isEmpty() || dissection.first(m_program->present);
}

Matcher::Matcher(Filter filter)
    : m_filter(std::move(filter))
    , m_dissection(m_filter.fields())
{
}

bool Matcher::matches(const trace::Record& record, const decode::FrameContext& context)
{
    if (m_filter.isEmpty())
        return true;
    m_dissection.decode(record, context);
    return m_filter.matches(m_dissection);
}

} // namespace arcscope::filter
