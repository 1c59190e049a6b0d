// The site's visits. Each is judged in the background while the list is on show.
#pragma once

#include "app/gui/jobs/job.h"
#include "app/gui/site/site_table.h"
#include "core/analysis/report/canvas.h"
#include "core/site/visits.h"

#include <map>

class QPushButton;

namespace arcscope::gui {

class VisitList : public SiteTable {
    Q_OBJECT

public:
    explicit VisitList(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Outcome {
        std::uint64_t bytes = 0; // when it was judged
        QString length;
        QString verdict;
        QString headline;
        analysis::Ink ink = analysis::Ink::Muted;
    };

    void followSite();
    void look();
    void judgeNext();
    void refresh();
    void enableButtons();
    void edited(int row, int column, const QString& text) override;
    QStringList chosenPaths() const; // the latest first
    bool isBeingRecorded(const site::Visit& visit) const;

    site::Site m_site;
    std::vector<site::Visit> m_visits;
    std::map<QString, Outcome> m_outcomes;
    QPushButton* m_open;
    QPushButton* m_compare;
    QPushButton* m_baseline;
    QPushButton* m_record;
    Job m_job;
};

} // namespace arcscope::gui
