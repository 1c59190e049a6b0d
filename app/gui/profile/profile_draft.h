// The profile that is being edited. Every part of the Profile view shows this one and changes it, which is
// how each follows the others. It is kept in the user's settings, so quitting loses nothing.
#pragma once

#include "core/chip/checks.h"

#include <QObject>

namespace arcscope::gui {

class ProfileDraft : public QObject {
    Q_OBJECT

public:
    explicit ProfileDraft(QObject* parent);

    const chip::Profile& profile() const { return m_profile; }

    // A preset's name stands for a rate and a signalling, so it goes when either is changed.
    void change(const std::function<void(chip::Profile&)>& edit);
    void replace(const chip::Profile& profile);

    // The ring that it is meant for. It is checked against the profile once the user has chosen it.
    chip::Load load() const { return m_load.value_or(chip::Load()); }
    void setLoad(chip::Load load);

    std::vector<chip::Problem> problems() const { return check(m_profile, m_load); }
    bool isValid() const { return chip::isValid(m_profile, m_load); }

    bool canUndo() const { return !m_earlier.empty(); }
    void undo();

Q_SIGNALS:
    void changed();

private:
    void announce();

    chip::Profile m_profile;
    std::optional<chip::Load> m_load;
    std::vector<chip::Profile> m_earlier;
};

} // namespace arcscope::gui
