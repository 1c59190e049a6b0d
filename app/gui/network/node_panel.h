// All that is known of one node ID, with fields for its name and segment.
#pragma once

#include "core/analysis/diagnosis.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace arcscope::gui {

class Badge;
class FactList;
class Session;

void showPacketsOf(Session& session, arcnet::NodeId id);

class NodePanel : public QWidget {
public:
    explicit NodePanel(Session& session);

    void present(arcnet::NodeId id);

private:
    QLineEdit* makeField(const QString& name);
    void keepTyping();

    Session& m_session;
    arcnet::NodeId m_id;
    QLabel* m_title;
    Badge* m_state;
    QLineEdit* m_name;
    QLineEdit* m_segment;
    QLineEdit* m_location;
    QLineEdit* m_notes;
    QLabel* m_findings;
    FactList* m_facts;
};

} // namespace arcscope::gui
