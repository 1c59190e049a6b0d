// Leads through a first connection, a page for each step: the kind of network, the hardware, the wiring, the
// device that is plugged in, and its settings. It starts nothing itself. The advice comes from device/guide.
#pragma once

#include "device/guide/network_kinds.h"

#include <QDialog>

class QBoxLayout;
class QLabel;
class QScrollArea;

namespace arcscope::gui {

class Session;

class ConnectionGuide : public QDialog {
    Q_OBJECT

public:
    ConnectionGuide(Session& session, QWidget* parent);

    // With its settings, once the dialog has been accepted.
    const source::SourceInfo& chosen() const { return m_source; }

private:
    enum class Step : std::uint8_t { Network, Hardware, Wiring, Device, Settings };

    QWidget* makeTrail();
    QLayout* makeButtons();
    void goTo(Step step);
    void followDevices();

    void fillNetworkPage(QBoxLayout& page);
    void fillHardwarePage(QBoxLayout& page);
    void fillWiringPage(QBoxLayout& page);
    void fillDevicePage(QBoxLayout& page);
    void fillSettingsPage(QBoxLayout& page);

    std::vector<source::SourceInfo> devicesFor(const guide::Connection& connection) const;
    QString presenceOf(const guide::Connection& connection) const;
    void chooseDevice(const source::SourceInfo& device);
    void chooseSource(const source::SourceInfo& source);

    Session& m_session;
    Step m_step = Step::Network;
    bool m_wasCapturing = false; // when the page was made
    guide::NetworkKind m_kind;
    guide::Connection m_connection;
    source::SourceInfo m_source;

    QList<QLabel*> m_trail;
    QScrollArea* m_pages;
    QPushButton* m_back = nullptr;
    QPushButton* m_next = nullptr;
    QPushButton* m_start = nullptr;
};

} // namespace arcscope::gui
