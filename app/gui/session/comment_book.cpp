#include "app/gui/session/comment_book.h"

#include "app/gui/session/trace_book.h"

namespace arcscope::gui {

trace::Comments loadComments(const QString& tracePath)
{
    TraceBook book("comments");
    trace::Comments comments;
    for (int i = 0, count = book.beginReadArray(TraceBook::pageOf(tracePath)); i < count; ++i) {
        book.setArrayIndex(i);
        const Timestamp time{Duration(book.value("time").toLongLong())};
        comments[{book.value("number").toULongLong(), time}] = book.value("text").toString().toStdString();
    }
    return comments;
}

void storeComments(const QString& tracePath, const trace::Comments& comments)
{
    TraceBook book("comments");
    book.beginWriteArray(TraceBook::pageOf(tracePath));
    int index = 0;
    for (const auto& [record, text] : comments) {
        book.setArrayIndex(index++);
        book.setValue("number", qulonglong(record.first));
        book.setValue("time", qlonglong(record.second.time_since_epoch().count()));
        book.setValue("text", QString::fromStdString(text));
    }
    book.endArray();
    book.commit();
}

} // namespace arcscope::gui
