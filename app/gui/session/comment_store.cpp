#include "app/gui/session/comment_store.h"

#include "app/gui/session/annotation_store.h"

namespace arcscope::gui {

trace::Comments loadComments(const QString& tracePath)
{
    AnnotationStore store("comments");
    trace::Comments comments;
    for (int i = 0, count = store.beginReadArray(AnnotationStore::groupOf(tracePath)); i < count; ++i) {
        store.setArrayIndex(i);
        const Timestamp time{Duration(store.value("time").toLongLong())};
        comments[{store.value("number").toULongLong(), time}] = store.value("text").toString().toStdString();
    }
    return comments;
}

void storeComments(const QString& tracePath, const trace::Comments& comments)
{
    AnnotationStore store("comments");
    store.beginWriteArray(AnnotationStore::groupOf(tracePath));
    int index = 0;
    for (const auto& [record, text] : comments) {
        store.setArrayIndex(index++);
        store.setValue("number", qulonglong(record.first));
        store.setValue("time", qlonglong(record.second.time_since_epoch().count()));
        store.setValue("text", QString::fromStdString(text));
    }
    store.endArray();
    store.commit();
}

} // namespace arcscope::gui
