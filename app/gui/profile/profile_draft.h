// The profile that is being edited. Every part of the Profile view shows this one and changes it, which is
// how each follows the others. It is kept in the user's settings, so quitting loses nothing.
#pragma once

#include "core/chip/profile.h"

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

    bool canUndo() const { return !m_earlier.empty(); }
    void undo();

Q_SIGNALS:
    void changed();

private:
    void announce();

    chip::Profile m_profile;
    std::vector<chip::Profile> m_earlier;
};

} // namespace arcscope::gui
