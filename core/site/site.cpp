#include "core/site/site.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/messages/description_file.h"

#include <QFileInfo>

namespace arcscope::site {

QString Site::title() const
{
    return name.isEmpty() ? QFileInfo(folder).fileName() : name;
}

QString Site::filePath() const
{
    return folder + "/site.toml";
}

QString Site::visitsFolder() const
{
    return folder + "/visits";
}

QString Site::messagesPath() const
{
    return messages.isEmpty() ? QString() : folder + '/' + messages;
}

void Site::setBaseline(std::optional<analysis::Baseline> newBaseline)
{
    baseline = std::move(newBaseline);
    if (baseline)
        names.merge(std::exchange(baseline->names, {}).notIn(names));
}

analysis::FileSettings Site::settings() const
{
    return {thresholds,
            {names, baseline},
            messages.isEmpty() ? decode::DecodeAs()
                               : decode::DecodeAs(messages::loadDescription(messagesPath()))};
}

void Site::fillIn(analysis::ReportDetails& details) const
{
    details.site = title();
    details.customer = customer;
    details.address = address;
}

std::vector<std::pair<QString, QString>> Site::summary() const
{
    QStringList settings{connection.value("device")};
    for (const auto& [key, value] : connection.asKeyValueRange()) {
        if (key != "device")
            settings << key + ' ' + value;
    }
    const auto orNone = [](const QString& text) { return text.isEmpty() ? Tr::tr("none") : text; };
    const QStringList changed = changedThresholds(thresholds);
    return {{Tr::tr("Connection"), orNone(dotted(settings))},
            {Tr::tr("Baseline"),
             orNone(baseline
                        ? dotted({baseline->title, Tr::tr("%Ln node(s)", nullptr, baseline->expected.size())})
                        : QString())},
            {Tr::tr("Messages"), orNone(messages)},
            {Tr::tr("Thresholds"), changed.isEmpty() ? Tr::tr("the defaults") : changed.join(", ")}};
}

trace::InputFiles Site::files() const
{
    using Role = trace::InputFiles::Role;
    return trace::InputFiles().add(Role::Site, filePath()).add(Role::Messages, messagesPath());
}

} // namespace arcscope::site
