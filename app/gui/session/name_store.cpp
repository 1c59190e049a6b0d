#include "app/gui/session/name_store.h"

#include "app/gui/session/annotation_store.h"

namespace arcscope::gui {

trace::NodeNames loadRememberedNames(const QString& tracePath)
{
    trace::NodeNames names;
    for (const QString& line :
         AnnotationStore("names").value(AnnotationStore::groupOf(tracePath)).toStringList())
        names.add(trace::Event::parse(viewOf(line.toUtf8())));
    return names;
}

void rememberNames(const QString& tracePath, const trace::NodeNames& names)
{
    QStringList lines;
    for (const trace::Event& event : names.toEvents())
        lines << QString::fromUtf8(event.line().toLine());
    AnnotationStore store("names");
    store.setValue(AnnotationStore::groupOf(tracePath), lines);
    store.save();
}

} // namespace arcscope::gui
