// The real window in a home folder of its own, with no way to the USB: every adapter is an emulated one.
#pragma once

#include "app/gui/packets/packet_list.h"
#include "app/gui/packets/packet_model.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/window/main_window.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <mutex>

// Waits long enough for a busy machine.
#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)

namespace arcscope::gui {

// Settings, captures and firmware go here until the next one is made.
class TestHome {
public:
    TestHome();

    QString path(const QString& name) const { return m_folder->filePath(name); }

private:
    std::shared_ptr<QTemporaryDir> m_folder = std::make_shared<QTemporaryDir>();
};

class Rig : public TestHome {
public:
    explicit Rig(const TestHome& home = {});

    // Nodes 5 and 9 at 2.5 Mbit/s. Node 5 sends CD 82 82 03 01 20 FF FF 00 FF 10 08, a Who-Is, every 5 ms.
    static QByteArray chattyNetwork();

    // These adapters are listed from now on. A capture on any of them reaches the given network.
    void plugIn(std::vector<source::SourceInfo> adapters, const QByteArray& scenario = chattyNetwork());
    void runScenario(const QByteArray& scenario);

    // The newest visible widget of that type, by its object name or its accessible name.
    template <typename Widget>
    Widget* shown(const QString& name = {}) const
    {
        Widget* newest = nullptr;
        for (Widget* each : window.findChildren<Widget*>()) {
            if (each->isVisible()
                && (name.isEmpty() || each->objectName() == name || each->accessibleName() == name))
                newest = each;
        }
        return newest;
    }

    void click(const QString& name) const;   // a button, by name or by text
    void trigger(const QString& text) const; // a menu entry, without its ampersand
    void showTab(const QString& title) const;
    void answerFileDialog(const QString& path) const;

    // Does the layout and drawing that are queued, after which pixelAt() gives the place for a click.
    static void finishDrawing(QWidget* plot);

    PacketList& list() const;
    int rows() const;
    QString cell(int row, PacketModel::Column column) const;
    QString totals() const;
    QString notices() const;
    QString visibleText() const; // of every label
    bool isSettled() const;

private:
    std::mutex m_mutex;
    std::vector<source::SourceInfo> m_adapters;
    QByteArray m_scenario;

public:
    Session session;
    MainWindow window;
};

} // namespace arcscope::gui
