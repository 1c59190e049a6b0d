#include "app/gui/session/comment_store.h"

#include "app/gui/session/annotation_store.h"

namespace arcscope::gui {

trace::Comments loadComments(const QString& tracePath)
{
    trace::Comments comments;
    for (const QVariantMap& entry : AnnotationStore("comments").array(AnnotationStore::groupOf(tracePath))) {
        const Timestamp time{Duration(entry.value("time").toLongLong())};
        comments[{entry.value("number").toULongLong(), time}] = entry.value("text").toString().toStdString();
    }
    return comments;
}

void storeComments(const QString& tracePath, const trace::Comments& comments)
{
    QList<QVariantMap> entries;
    for (const auto& [record, text] : comments) {
        entries += QVariantMap{{"number", qulonglong(record.first)},
                               {"time", qlonglong(record.second.time_since_epoch().count())},
                               {"text", QString::fromStdString(text)}};
    }
    AnnotationStore store("comments");
    store.setArray(AnnotationStore::groupOf(tracePath), entries);
    store.save();
}

} // namespace arcscope::gui
