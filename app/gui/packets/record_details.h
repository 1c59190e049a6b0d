// One record as a tree of fields beside its bytes. Choosing in either marks the other.
#pragma once

#include "core/decode/field_tree.h"
#include "core/decode/named_field.h"

#include <QSplitter>

#include <map>

class QTabBar;
class QTreeWidget;
class QTreeWidgetItem;

namespace arcscope::gui {

class HexView;

struct ChosenField {
    decode::NamedField field;
    QString test; // a filter for this value
    QString value;
    QString hex; // of its bytes
};

class RecordDetails : public QSplitter {
    Q_OBJECT

public:
    RecordDetails();

    // What was open and selected stays so, for the fields that this record has too.
    void present(const trace::Record& record, const decode::FrameContext& context);

Q_SIGNALS:
    void linkFollowed(arcscope::trace::RecordNumber number); // to a request, a reply or a part
    void menuWanted(const arcscope::gui::ChosenField& field, QPoint onScreen);

private:
    void offerOrigins(const trace::Record& record, const decode::FrameContext& context);
    void showOrigin(decode::Origin origin);
    void addNode(QTreeWidgetItem* parent, const decode::TreeNode& node, bool openByDefault);
    void composeTests(const trace::Record& record, const decode::FrameContext& context);
    void askForMenu(QPoint place);
    void markBytesOf(const QTreeWidgetItem* item);
    void selectFieldAt(int offset);

    QTreeWidget* m_tree;
    HexView* m_bytes;
    QTabBar* m_origins;
    std::map<decode::Origin, QByteArray> m_contents;
    std::optional<decode::Origin> m_shown;
    std::map<decode::Field, bool> m_opened; // the user's own choices
    QString m_chosen;                       // the name of a field
    messages::Description m_description;
    int m_headerSize = 0;
};

} // namespace arcscope::gui
