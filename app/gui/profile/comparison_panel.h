// How the profile that is being edited differs from another.
#pragma once

#include "core/chip/profile.h"

#include <QStackedWidget>

class QTreeWidget;

namespace arcscope::gui {

class EmptyState;
class ProfileDraft;

class ComparisonPanel : public QStackedWidget {
public:
    explicit ComparisonPanel(const ProfileDraft& draft);

    void compareWith(const chip::Profile& other, const QString& title);

private:
    void refresh();

    const ProfileDraft& m_draft;
    std::optional<chip::Profile> m_other;
    QString m_title;
    EmptyState* m_noDifferences;
    QTreeWidget* m_table;
};

} // namespace arcscope::gui
