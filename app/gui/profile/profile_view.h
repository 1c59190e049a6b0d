// Makes, checks and compares profiles. It needs no adapter, but can read from one and apply to it.
#pragma once

#include "app/gui/widgets/view.h"
#include "core/chip/profile.h"

class QLayout;
class QPushButton;
class QTabWidget;

namespace arcscope::gui {

class ComparisonPanel;
class LiveChip;
class ProfileDraft;
class Session;

class ProfileView : public View {
public:
    ProfileView(Session& session, LiveChip& chip);

    bool needsTrace() const override { return false; }
    bool showsTrace() const override { return false; }

private:
    using ProfileHandler = std::function<void(const chip::Profile& profile, const QString& title)>;

    QLayout* makeButtons();
    QPushButton* makeSourceButton(const QString& text, const ProfileHandler& chosen);
    void openFile(const ProfileHandler& chosen);
    void takeFile(const QString& path);
    void save();
    void applyToAdapter();
    void enableButtons();

    Session& m_session;
    LiveChip& m_chip;
    ProfileDraft* m_draft;
    QTabWidget* m_tabs;
    ComparisonPanel* m_comparison;
    QPushButton* m_undo;
    QPushButton* m_apply;
    QList<QAction*> m_adapterSources;
    QString m_path; // last saved to
};

} // namespace arcscope::gui
