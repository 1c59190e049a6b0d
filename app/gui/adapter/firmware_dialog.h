// Explains why a USB22 needs firmware and how to get it, imports the user's file, and shows what is stored.
// It can be accepted once an image is stored, which means that the user wants to go on and connect.
#pragma once

#include "device/source/provider.h"

#include <QDialog>

class QLabel;

namespace arcscope::gui {

class IconLabel;
class JobRunner;

class FirmwareDialog : public QDialog {
    Q_OBJECT

public:
    FirmwareDialog(JobRunner& jobs, QWidget* parent);

private:
    void importFrom(const QString& path);
    void showStored();
    void showOutcome(const QIcon& sign, const QString& text);

    JobRunner& m_jobs;
    QPushButton* m_choose;
    QPushButton* m_continue = nullptr;
    IconLabel* m_storedSign;
    QLabel* m_stored;
    IconLabel* m_outcomeSign;
    QLabel* m_outcome;
};

// Calls `next` at once, unless the source lacks firmware. Then the dialog comes first, and may be cancelled.
void withFirmware(JobRunner& jobs, QWidget* window, const source::SourceInfo& source,
                  const std::function<void(const source::SourceInfo&)>& next);

} // namespace arcscope::gui
