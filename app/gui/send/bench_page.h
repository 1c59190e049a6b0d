// A page of the Send view. It says what it would put on the line, asks first on a real adapter, starts and
// stops, and shows how it went. What is sent is up to the derived class.
#pragma once

#include "app/gui/send/plan_runner.h"

#include <QBoxLayout>
#include <QPointer>
#include <QWidget>

class QDialog;
class QLabel;
class QPushButton;

namespace arcscope::gui {

class BenchPage : public QWidget {
    Q_OBJECT

public:
    PlanRunner& runner() const { return *m_runner; }
    bool keepsSending() const; // more than a single packet, and it has not been told to stop

protected:
    struct Offer {
        QStringList announcement;
        bool isSinglePacket = false; // typed and sent by hand, which needs no question and no summary
        bool isOnShow = false;       // the page itself lists it, so only the question repeats it
    };

    // The name is the start button's object name.
    BenchPage(Session& session, const QString& name, QString verb);

    // Throws an input Error that says why nothing can be sent. Its text is empty if the page says that
    // itself.
    virtual Offer offer() const = 0;
    virtual bench::Plan plan() const = 0; // only called when there is an offer

    void reconsider(); // whenever offer() may have changed

    // For the derived class to lay out.
    QVBoxLayout& column() const { return *m_column; }
    QWidget* controls() const { return m_controls; }
    QWidget* summary() const { return m_summary; }

    Session& session() const { return m_session; }

private:
    void startOrStop();
    void ask();
    void start();
    void refresh();
    QString state() const;

    Session& m_session;
    PlanRunner* m_runner;
    QString m_verb;
    std::optional<Offer> m_offer;
    bool m_runsSinglePacket = false;
    QVBoxLayout* m_column;
    QWidget* m_controls;
    QLabel* m_announcement;
    QPushButton* m_button;
    QLabel* m_state;
    QWidget* m_summary;
    QLabel* m_figures;
    QWidget* m_behind;
    QLabel* m_behindText;
    QPointer<QDialog> m_question;
};

} // namespace arcscope::gui
