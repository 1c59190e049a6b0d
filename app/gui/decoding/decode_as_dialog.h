// Edits the session's rules for decoding a system code or a node's packets. Each change applies at once.
#pragma once

#include "core/decode/decode_as.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace arcscope::gui {

class Session;

class DecodeAsDialog : public QDialog {
    Q_OBJECT

public:
    // Opens one and returns. The packet, if there is one, fills in its own code and sender.
    static void present(Session& session, const trace::Record* packet, QWidget* parent);

private:
    DecodeAsDialog(Session& session, const trace::Record* packet, QWidget* parent);

    void layOut();
    void suggestValue();
    void addRule();
    void removeRule();
    void listRules();

    Session& m_session;
    QStringList m_suggestions; // for each subject
    QComboBox* m_subject;
    QLineEdit* m_value;
    QComboBox* m_payload;
    QPushButton* m_add;
    QLabel* m_problem;
    QListWidget* m_rules;
    QPushButton* m_remove;
};

} // namespace arcscope::gui
