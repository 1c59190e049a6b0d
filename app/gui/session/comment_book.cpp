#include "app/gui/session/comment_book.h"

#include "app/gui/widgets/settings.h"
#include "core/base/tr.h"

#include <QCryptographicHash>

namespace arcscope::gui {

namespace {

constexpr int commentBookVersion = 1;

class CommentBook : public QSettings {
public:
    CommentBook()
        : QSettings("arcscope", "comments")
    {
        if (value("version").toInt() > commentBookVersion) {
            throw Error(Error::Kind::Input,
                        Tr::tr("The comments in %1 are from a newer Arcscope.").arg(fileName()),
                        Tr::tr("Update Arcscope to see them or add to them."));
        }
    }

    static QString pageOf(const QString& tracePath)
    {
        return QCryptographicHash::hash(tracePath.toUtf8(), QCryptographicHash::Sha1).toHex();
    }
};

} // namespace

trace::Comments loadComments(const QString& tracePath)
{
    CommentBook book;
    trace::Comments comments;
    for (int i = 0, count = book.beginReadArray(CommentBook::pageOf(tracePath)); i < count; ++i) {
        book.setArrayIndex(i);
        const Timestamp time{Duration(book.value("time").toLongLong())};
        comments[{book.value("number").toULongLong(), time}] = book.value("text").toString().toStdString();
    }
    return comments;
}

void storeComments(const QString& tracePath, const trace::Comments& comments)
{
    CommentBook book;
    book.setValue("version", commentBookVersion);
    book.beginWriteArray(CommentBook::pageOf(tracePath));
    int index = 0;
    for (const auto& [record, text] : comments) {
        book.setArrayIndex(index++);
        book.setValue("number", qulonglong(record.first));
        book.setValue("time", qlonglong(record.second.time_since_epoch().count()));
        book.setValue("text", QString::fromStdString(text));
    }
    book.endArray();
    book.sync();
    if (book.status() != QSettings::NoError) {
        throw Error(Error::Kind::Disk, Tr::tr("The comment could not be kept in %1.").arg(book.fileName()),
                    Tr::tr("Save the trace to keep it."));
    }
}

} // namespace arcscope::gui
