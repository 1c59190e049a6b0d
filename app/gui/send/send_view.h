// Sends packets from an adapter that has joined the ring, and lists what became of each.
#pragma once

#include "app/gui/widgets/view.h"
#include "device/controller/sender.h"

#include <map>

class QLabel;
class QPushButton;
class QStackedWidget;
class QTreeWidget;

namespace arcscope::gui {

class PacketForm;
class SendSeries;
class Session;

class SendView : public View {
public:
    explicit SendView(Session& session);
    // An adapter that is only listening can be made to join, which the view then explains.
    bool appliesTo(const trace::Capabilities& source) const override
    {
        return source.canSend || source.hasRegisters;
    }
    bool showsTrace() const override { return false; }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeComposer();
    QWidget* makeLog();
    void sendOrStop();
    void log(const controller::SendOutcome& outcome);
    void clearLog();
    void refresh();
    QString obstacle() const;

    Session& m_session;
    SendSeries* m_series;
    PacketForm* m_form;
    QPushButton* m_send;
    QLabel* m_state;
    QStackedWidget* m_results;
    QTreeWidget* m_log;
    QLabel* m_tally;
    std::map<controller::SendResult, quint64> m_counts;
};

} // namespace arcscope::gui
