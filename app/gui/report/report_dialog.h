// Shows a report as it will be printed, takes what the technician adds to it, and saves it.
#pragma once

#include "app/gui/jobs/job.h"
#include "app/gui/report/report_pages.h"

#include <QDialog>
#include <QTimer>

class QFormLayout;
class QLabel;
class QPushButton;

namespace arcscope::gui {

class PagePreview;
class Session;

// A report states a verdict, which a trace that is still being read, or too short a period, does not have.
bool canReport(const Session& session);

// On the selected period of the trace, as it stands now.
void showReport(Session& session, QWidget* parent);

class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Session& session, ReportContent content, QWidget* parent);

    void done(int result) override;

private:
    QWidget* makeForm();
    void addField(QFormLayout& form, const QString& label, QString analysis::ReportDetails::*member);
    QWidget* makePeriodBox();
    QLayout* makeLogoRow();
    QWidget* makePaperBox();
    QLayout* makeSectionBoxes();
    QWidget* makeRemarks();
    void setLogo(const QString& path);
    void layOutPages();
    void askToSaveAs(const QString& suffix);

    Session& m_session;
    ReportContent m_content;
    analysis::ReportDetails m_details;
    analysis::ReportDetails m_detailsAtStart;
    PagePreview* m_preview;
    QLabel* m_status;
    QPushButton* m_removeLogo = nullptr;
    QTimer m_pause; // in the typing
    Job m_layout;
};

} // namespace arcscope::gui
