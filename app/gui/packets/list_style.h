// How the user likes the packet list: its time format, their own columns, and its colours.
#pragma once

#include "app/gui/packets/time_format.h"
#include "app/gui/theme/theme.h"
#include "core/decode/named_field.h"
#include "core/filter/filter.h"

namespace arcscope::gui {

struct ColouringRule {
    QString name;
    filter::Filter filter;
    Tone tone;
};

struct ListStyle {
    TimeFormat timeFormat = TimeFormat::TimeOfDay;
    std::vector<decode::NamedField> columns;
    QStringList waitingColumns; // of signals that the description does not have
    std::vector<ColouringRule> colouring;
    trace::NodeNames names;

    // From the settings. A rule is left out if it names a node or a signal that is not among these.
    static ListStyle load(const trace::NodeNames& names, const messages::Description& description);

    // The time format and the columns, perhaps under new names. The filter store keeps the rules.
    void store(const std::function<QString(const QString&)>& renamed = std::identity()) const;

    decode::FieldSet fields() const; // that a row in this style needs
};

} // namespace arcscope::gui
