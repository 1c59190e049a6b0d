// The best and the worst case of a quantity over the number of nodes, on a logarithmic scale.
#pragma once

#include <QWidget>

#include <functional>
#include <optional>

class QCustomPlot;

namespace arcscope::gui {

class RangePlot : public QWidget {
public:
    struct Curves {
        QVector<double> nodes;
        QVector<double> best;
        QVector<double> worst;
        std::optional<double> limit;
        double chosenNodes = 0; // marked on both curves
    };

    struct Legend {
        QString title;
        QString best;
        QString worst;
        QString limit;
        std::function<QString(double)> describeValue;
    };

    explicit RangePlot(Legend legend);

    void draw(const Curves& curves);

protected:
    void changeEvent(QEvent* event) override;

private:
    void recolour();
    void scaleTo(double lowest, double highest);

    Legend m_legend;
    QCustomPlot* m_canvas;
};

} // namespace arcscope::gui
