// What a view shows in place of content: why there is none, and what to do next.
#pragma once

#include <QIcon>
#include <QWidget>

#include <functional>
#include <optional>

class QLabel;
class QProgressBar;
class QPushButton;

namespace arcscope::gui {

class IconLabel;

class EmptyState : public QWidget {
public:
    EmptyState();

    struct Explanation {
        QString iconName;
        QString title;
        QString advice;
        QString actionText; // of a button, if there is something to be done
        std::function<void()> action;
        std::optional<int> percent;
    };

    void explain(const Explanation& explanation);

private:
    IconLabel* m_icon;
    QLabel* m_title;
    QLabel* m_advice;
    QProgressBar* m_progress;
    QPushButton* m_button;
    std::function<void()> m_action;
};

} // namespace arcscope::gui
