// arcscope-cli site

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/messages_option.h"
#include "app/cli/text_table.h"
#include "app/cli/threshold_option.h"
#include "core/analysis/names_file.h"
#include "core/base/json.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/site/site_folder.h"
#include "core/site/visits.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

QJsonObject siteAsJson(const site::Site& site)
{
    QJsonArray nodes;
    for (const auto& [id, label] : site.names.all()) {
        nodes.append(QJsonObject{{"id", id.value()},
                                 {"name", orNull(label.name)},
                                 {"segment", orNull(label.segment)},
                                 {"location", orNull(label.location)},
                                 {"notes", orNull(label.notes)}});
    }
    QJsonArray visits;
    for (const site::Visit& visit : listVisits(site)) {
        visits.append(QJsonObject{
            {"path", visit.path},
            {"bytes", qint64(visit.bytes)},
            {"start", visit.start ? QJsonValue(toSeconds(visit.start->time_since_epoch())) : QJsonValue()},
            {"note", orNull(site.visitNotes.value(visit.name))}});
    }
    return {{"folder", site.folder},
            {"name", site.title()},
            {"customer", orNull(site.customer)},
            {"address", orNull(site.address)},
            {"notes", orNull(site.notes)},
            {"thresholds", QJsonArray::fromStringList(changedThresholds(site.thresholds))},
            {"messages", orNull(site.messages)},
            {"baseline", orNull(site.baseline ? site.baseline->title : QString())},
            {"nodes", nodes},
            {"visits", visits}};
}

void printSite(const site::Site& site)
{
    std::vector<std::pair<QString, QString>> facts{
        {Tr::tr("Site"), site.title()},
        {Tr::tr("Customer"), site.customer},
        {Tr::tr("Address", "of a building"), site.address},
        {Tr::tr("Folder"), site.folder},
        {Tr::tr("Named nodes"), QString::number(site.names.labelled().size())}};
    std::ranges::copy(site.summary(), std::back_inserter(facts));
    for (const site::Visit& visit : listVisits(site))
        facts.emplace_back(Tr::tr("Visit"),
                           (visit.name + "  " + site.visitNotes.value(visit.name)).trimmed());
    QStringList labels;
    QStringList values;
    for (const auto& [label, value] : facts) {
        if (!value.isEmpty()) {
            labels << label;
            values << printable(value);
        }
    }
    for (const QString& line : sideBySide({padded(labels, false), values}))
        printLine(line.trimmed());
}

class SiteCommand : public Command {
public:
    const char* name() const override { return "site"; }
    QString description() const override { return Tr::tr("Show a site, or make or change one"); }

    void declare(Options& options) override
    {
        const auto text = [&](const char* name, const QString& help, QString site::Site::*member) {
            options.value(name, "TEXT", help, [this, member](const QString& value) {
                m_changes.emplace_back([=](site::Site& site) { site.*member = value; });
            });
        };
        options.operand("FOLDER", Tr::tr("The site's folder. It is made when any setting is given"),
                        m_folder);
        text("--name", Tr::tr("The site's name"), &site::Site::name);
        text("--customer", Tr::tr("The customer's name"), &site::Site::customer);
        text("--address", Tr::tr("The site's address"), &site::Site::address);
        options.value("--names", "FILE",
                      Tr::tr("The nodes' names: CSV with the columns ID, Name and perhaps Segment"),
                      [this](const QString& path) {
                          m_changes.emplace_back([names = analysis::loadNames(path)](site::Site& site) {
                              site.names.merge(names.completedFrom(site.names));
                          });
                      });
        m_messages.declare(options);
        options.value("--baseline", "FILE", Tr::tr("A trace of the nodes that should be there"),
                      [this](const QString& path) {
                          m_changes.emplace_back([baseline = analysis::loadBaseline(path)](site::Site& site) {
                              site.setBaseline(baseline);
                          });
                      });
        options.values("--visit", "FILE", Tr::tr("Copy a recording into the site; may be repeated"),
                       [this](const QString& path) {
                           m_changes.emplace_back([path](const site::Site& site) { addVisit(site, path); });
                       });
        m_thresholds.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        if (!m_messages.path.isEmpty())
            m_changes.emplace_back([this](site::Site& site) { takeMessages(site, m_messages.path); });
        if (m_thresholds.isGiven())
            m_changes.emplace_back([this](site::Site& site) { site.thresholds = m_thresholds.over(site); });
        const auto applyAll = [this](site::Site& site) {
            for (const auto& change : m_changes)
                change(site);
        };
        const site::Site result = m_changes.empty() || site::isSite(m_folder)
            ? site::changeSite(m_folder, applyAll)
            : site::createSite(m_folder, applyAll);
        m_json ? printJson(siteAsJson(result)) : printSite(result);
        return ExitStatus::Done;
    }

private:
    QString m_folder;
    std::vector<std::function<void(site::Site&)>> m_changes;
    MessagesOption m_messages;
    ThresholdOption m_thresholds;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeSiteCommand()
{
    return std::make_unique<SiteCommand>();
}

} // namespace arcscope::cli
