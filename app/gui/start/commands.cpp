#include "app/gui/start/commands.h"

#include "app/gui/adapter/connect_dialog.h"
#include "app/gui/adapter/firmware_dialog.h"
#include "app/gui/adapter/self_test_dialog.h"
#include "app/gui/recording/kept_captures_dialog.h"
#include "app/gui/recording/recording_dialog.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/start/connection_guide.h"
#include "app/gui/widgets/file_dialogs.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/platform/small_file.h"
#include "core/site/site_folder.h"
#include "core/text/decoding.h"
#include "device/emulator/provider.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace arcscope::gui {

using source::SourceInfo;

namespace {

// Whether a key "chip" comes before any table. The file is not parsed, so that a profile with a mistake in
// it still reaches the reader that can explain it.
bool isProfile(const QString& path)
{
    static const QRegularExpression chipOrTable(R"(^\h*(?:\[|(["']?chip["']?\h*=)))",
                                                QRegularExpression::MultilineOption
                                                    | QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype limit = 1 << 20;
    try {
        return !chipOrTable.match(text::decode(platform::readSmallFile(path, limit), path, nullptr).text)
                    .captured(1)
                    .isEmpty();
    } catch (const Error&) {
        return false; // the reader of scenarios says what is wrong
    }
}

SourceInfo withSettings(SourceInfo source, source::SourceOptions settings)
{
    settings.device = source.options.device;
    source.options = std::move(settings);
    return waitingForLine(source);
}

// A name that makes no sense needs none: starting it says what is wrong.
bool needsChoice(const source::SourceOptions& options)
{
    try {
        return std::ranges::any_of(
            providers::providerOf(options).options(),
            [&](const source::Option& option) { return option.required && !option.isGiven(options); });
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Commands::Commands(Session& session, QWidget* window)
    : m_session(session)
    , m_window(window)
{
}

void Commands::connectToNetwork() const
{
    auto* dialog = new ConnectionGuide(m_session, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, m_window,
                     [this, dialog] { m_session.capture().start(dialog->chosen()); });
    dialog->open();
}

// The dialog is always shown, because a site from a colleague may name a mode that transmits.
void Commands::connectAsAtLastVisit() const
{
    const std::optional<source::SourceOptions> last = m_session.sites().connection();
    if (!last)
        return connectToNetwork();
    const SourceCatalog& sources = m_session.capture().sources();
    if (last->isEmulated())
        return configureAndStart(waitingForLine(sources.sourceFor(*last)));
    const auto isOfThatKind = [&](const SourceInfo& each) { return each.options.scheme() == last->scheme(); };
    auto found = std::ranges::find(sources.adapters(), last->device,
                                   [](const SourceInfo& each) { return each.options.device; });
    if (found == sources.adapters().end()) // it may be in another port today
        found = std::ranges::find_if(sources.adapters(), isOfThatKind);
    if (found == sources.adapters().end())
        return connectToNetwork();
    configureAndStart(withSettings(*found, *last));
}

void Commands::start(const SourceInfo& source, const source::StopConditions& conditions) const
{
    if (!needsChoice(source.options))
        m_session.capture().start(source, conditions);
    else
        configureAndStart(source, conditions);
}

void Commands::configureAndStart(const SourceInfo& source, const source::StopConditions& conditions) const
{
    const std::optional<source::SourceOptions> last = m_session.sites().connection();
    const bool takesSitesSettings =
        last && last->scheme() == source.options.scheme() && needsChoice(source.options);
    askHowToConnect(
        Tr::tr("Connect to %1").arg(source.title), takesSitesSettings ? withSettings(source, *last) : source,
        [this, conditions](const SourceInfo& chosen) { m_session.capture().start(chosen, conditions); });
}

void Commands::selfTest(const SourceInfo& source) const
{
    if (source.options.tap
        || providers::providerOf(source.options).usageFor({.hasRegisters = true}).isEmpty()) {
        m_session.notices().post(
            {Tone::Warning,
             Tr::tr("%1 has no self-test. A USB22 and the emulated networks have one.").arg(source.title)});
        return;
    }
    askHowToConnect(Tr::tr("Self-Test of %1").arg(source.title), source, [this](const SourceInfo& chosen) {
        auto* dialog = new SelfTestDialog(m_session, chosen, m_window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
}

void Commands::askHowToConnect(const QString& heading, const SourceInfo& source,
                               const std::function<void(const SourceInfo&)>& accepted) const
{
    withFirmware(m_session.jobs(), m_window, source, [this, heading, accepted](SourceInfo ready) {
        auto* dialog = new ConnectDialog(heading, ready.options, m_window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(dialog, &QDialog::accepted, m_window,
                         [dialog, accepted, chosen = std::move(ready)]() mutable {
                             chosen.options = dialog->options();
                             accepted(chosen);
                         });
        dialog->open();
    });
}

void Commands::chooseTrace() const
{
    askToOpen(m_window, Tr::tr("Open a Recording"), recordingFilters(),
              [this](const QString& path) { openFile(path); });
}

void Commands::chooseScenario() const
{
    askToOpen(m_window, Tr::tr("Run a Scenario"), {Tr::tr("Scenarios (*.toml)")},
              [this](const QString& path) {
                  isProfile(path) ? m_session.navigation().showProfile(path) : runScenario(path);
              });
}

void Commands::chooseFirmware() const
{
    auto* dialog = new FirmwareDialog(m_session.jobs(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, m_window, [this] { connectToNetwork(); });
    dialog->open();
}

void Commands::saveAs() const
{
    const Document* document = m_session.documents().current();
    if (!document)
        return;
    askToSave(m_window, Tr::tr("Save As"),
              {Tr::tr("Packets and events (*.pcapng)"), Tr::tr("Packets only (*.pcap)")},
              QFileInfo(document->path()).baseName(),
              [this](const QString& path) { m_session.saver().saveAs(path); });
}

void Commands::chooseRecordingOptions() const
{
    const auto names = [this] { return m_session.diagnostician().diagnosis()->names; };
    auto* dialog = new RecordingDialog(m_session.capture().recordingOptions(), names,
                                       m_session.messages().description(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, m_window,
                     [this, dialog] { m_session.capture().setRecordingOptions(dialog->options()); });
    dialog->open();
}

void Commands::showKeptCaptures() const
{
    auto* dialog = new KeptCapturesDialog(m_session, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void Commands::openFile(const QString& path) const
{
    if (site::isSite(path) || QFileInfo(path).fileName() == "site.toml")
        m_session.sites().open(path);
    else if (!path.endsWith(".toml", Qt::CaseInsensitive))
        m_session.documents().open(path);
    else if (isProfile(path))
        m_session.navigation().showProfile(path);
    else
        runScenario(path);
}

void Commands::runScenario(const QString& path) const
{
    SourceInfo source;
    try {
        source = waitingForLine(emulator::describeScenario(platform::absolutePath(path)));
    } catch (const Error& error) {
        return m_session.notices().report(error);
    }
    if (!m_session.capture().isRunning() || m_session.documents().isEmulated())
        return m_session.capture().start(source);
    m_session.notices().post({Tone::Accent,
                              Tr::tr("A capture is running, so %1 was not started.").arg(source.title),
                              Tr::tr("Stop and Run"), [this, source] { m_session.capture().start(source); }});
}

} // namespace arcscope::gui
