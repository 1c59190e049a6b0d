// Compares two visits of the open site, or any two recordings.
#pragma once

#include "app/gui/jobs/job.h"
#include "core/analysis/comparison/comparison.h"
#include "core/site/visits.h"

#include <QDialog>

#include <memory>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace arcscope::gui {

class ComparisonPanel;
class EmptyState;
class Session;

class ComparisonDialog : public QDialog {
    Q_OBJECT

public:
    // Without a later one, it takes the trace on show or else the latest visit. Without an earlier one, it
    // takes the visit before that.
    ComparisonDialog(Session& session, QWidget* parent, const QString& earlier = {},
                     const QString& later = {});

private:
    QComboBox* makeVisitBox(const QString& name);
    void offer(const std::vector<site::Visit>& visits, QString earlier, QString later);
    void chooseOtherFile(QComboBox* box);
    void compareChosen();

    Session& m_session;
    QComboBox* m_earlier;
    QComboBox* m_later;
    EmptyState* m_emptiness;
    ComparisonPanel* m_panel;
    QStackedWidget* m_pages;
    QPushButton* m_report;
    std::shared_ptr<const analysis::Comparison> m_comparison;
    Job m_job;
};

} // namespace arcscope::gui
