#include "app/gui/session/name_book.h"

#include "app/gui/session/trace_book.h"

namespace arcscope::gui {

analysis::NodeNames loadRememberedNames(const QString& tracePath)
{
    analysis::NodeNames names;
    for (const QString& line : TraceBook("names").value(TraceBook::pageOf(tracePath)).toStringList())
        names.add(trace::Event::fromLine(line.toUtf8()));
    return names;
}

void rememberNames(const QString& tracePath, const analysis::NodeNames& names)
{
    QStringList lines;
    for (const trace::Event& event : names.toEvents())
        lines << QString::fromUtf8(event.toLine());
    TraceBook book("names");
    book.setValue(TraceBook::pageOf(tracePath), lines);
    book.commit();
}

} // namespace arcscope::gui
