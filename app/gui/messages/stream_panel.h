// One stream: its bytes, its signals, and its late and missed packets. Bytes are named and plotted from here.
#pragma once

#include "app/gui/messages/description_dialog.h"
#include "app/gui/widgets/hex_view.h"
#include "core/statistics/series.h"

class QComboBox;
class QPushButton;
class QTabWidget;

namespace arcscope::gui {

class ByteGrid;
class Remark;
class SignalList;
class StreamTable;
class TableView;

class StreamPanel : public QWidget {
    Q_OBJECT

public:
    StreamPanel(Session& session, StreamTable& streams);

Q_SIGNALS:
    void plotRequested(const arcscope::statistics::Probe& probe);

private:
    void layOut();
    void showStream();
    void showChoice();
    void chooseBytes(ByteRange range);
    void chooseSignal();
    messages::Signal chosenBytes() const;

    DescriptionDialog::Subject subject() const;
    void editSignal(bool isNew);
    void remove(bool wholeMessage);
    void plot();

    Session& m_session;
    StreamTable& m_streams;
    ByteGrid* m_grid;
    QTabWidget* m_tabs;
    SignalList* m_signals;
    TableView* m_lapses;
    QComboBox* m_type;
    Remark* m_value;
    QPushButton* m_name;
    QPushButton* m_plot;
    QPushButton* m_message;
    QAction* m_edit;
    QAction* m_removeSignal;
    QAction* m_removeMessage;
    std::size_t m_offset = 0;
    messages::Description m_description; // of the stream on show
};

} // namespace arcscope::gui
