// Edits one entry of a plan: a cyclic packet or a reply rule.
#pragma once

#include "device/bench/plan.h"

#include <QDialog>

#include <variant>

class QDialogButtonBox;
class QLabel;
class QLineEdit;

namespace arcscope::gui {

class PacketForm;
class Session;

using PlanEntry = std::variant<bench::TimedPacket, bench::ReplyRule>;

class EntryDialog : public QDialog {
public:
    // Returns at once. The entry keeps its kind, and is new if it has no data.
    static void present(const Session& session, QWidget* parent, const PlanEntry& entry,
                        const messages::Description& description,
                        const std::function<void(const PlanEntry&)>& accepted);

private:
    EntryDialog(const Session& session, QWidget* parent, const PlanEntry& entry,
                messages::Description description);

    QLayout* makeFields(const Session& session, const bench::TimedPacket& packet);
    QLayout* makeFields(const Session& session, const bench::ReplyRule& rule);
    void readFields(bench::TimedPacket& packet) const;
    void readFields(bench::ReplyRule& rule) const;
    void suggestPeriod();
    void check();

    PlanEntry m_entry;
    messages::Description m_description;
    QString m_periodOf; // the message that the interval is for
    QLineEdit* m_name;
    PacketForm* m_form;
    QLineEdit* m_count;
    QLineEdit* m_trigger = nullptr; // the period, or the filter
    QLineEdit* m_delay = nullptr;
    QLabel* m_problem;
    QDialogButtonBox* m_buttons;
};

} // namespace arcscope::gui
