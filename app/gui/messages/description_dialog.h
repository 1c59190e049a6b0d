// Names or changes a message, a signal, or a new message with its first signal, and saves the description.
#pragma once

#include "core/messages/description.h"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace arcscope::gui {

class Session;

class DescriptionDialog : public QDialog {
    Q_OBJECT

public:
    struct Subject {
        messages::Message message; // a new one has no name yet
        std::optional<messages::Signal> signal;
        bool isNewSignal = false;
        Bytes latest; // data, to show the signal's value in
    };

    // It deletes itself when it is closed.
    DescriptionDialog(Session& session, Subject subject, QWidget* parent);

    void accept() override;

private:
    // A field for each key of the file.
    using Fields = std::vector<std::pair<QString, QWidget*>>;

    QLayout* makeForm(const QString& title, const std::vector<std::pair<QString, QString>>& keys,
                      Fields& fields);
    messages::Description applyTo(const messages::Description& description) const; // throws an input Error
    QString messageName() const;
    std::pair<QString, QString> renaming() const;
    void check();
    void saveIn(const QString& path);
    void say(const QString& text, bool isProblem);

    Session& m_session;
    Subject m_subject;
    Fields m_messageFields;
    Fields m_signalFields;
    QLabel* m_outcome;
    QPushButton* m_save = nullptr;
};

} // namespace arcscope::gui
