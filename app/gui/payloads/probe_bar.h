// Reads the chosen bytes of a stream as a number of the user's choice, and offers to plot them.
#pragma once

#include "core/statistics/series.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace arcscope::gui {

class StreamTable;

class ProbeBar : public QWidget {
    Q_OBJECT

public:
    explicit ProbeBar(StreamTable& table);

Q_SIGNALS:
    void plotRequested(const arcscope::statistics::Probe& probe);
    void fieldWanted();

private:
    statistics::BytesProbe probe() const;
    void refresh();

    StreamTable& m_table;
    QSpinBox* m_offset;
    QComboBox* m_type;
    QComboBox* m_order;
    QLabel* m_value;
    QPushButton* m_plot;
};

} // namespace arcscope::gui
