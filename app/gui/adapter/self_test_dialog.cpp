#include "app/gui/adapter/self_test_dialog.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/trace/atomic_file.h"
#include "device/providers/providers.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QJsonDocument>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace arcscope::gui {

using source::SelfTestReport;

namespace {

Tone toneOfResult(SelfTestReport::Result result)
{
    if (result == SelfTestReport::Result::NotTried)
        return Tone::Muted;
    return result == SelfTestReport::Result::Holds ? Tone::Good : Tone::Error;
}

QWidget* makeCheckList(const SelfTestReport& report)
{
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setVerticalSpacing(1);
    grid->setColumnStretch(2, 1);
    int row = 0;
    for (const SelfTestReport::Check& check : report.checks) {
        QLabel* detail = makeParagraph(check.detail, TextStyle::Muted);
        detail->setContentsMargins(0, 0, 0, 8);
        grid->addWidget(new IconLabel(18, signOf(toneOfResult(check.result))), row, 0);
        grid->addWidget(makeLabel(title(check.result)), row, 1);
        grid->addWidget(makeParagraph(check.title), row++, 2);
        grid->addWidget(detail, row++, 2);
    }
    grid->setRowStretch(row, 1);
    return list;
}

} // namespace

SelfTestDialog::SelfTestDialog(Session& session, const source::SourceInfo& source, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_inputs(providers::inputsOf(source.options))
    , m_verdict(new Badge)
    , m_heading(makeParagraph({}))
    , m_busy(new QProgressBar)
    , m_checks(new QScrollArea)
    , m_footnote(makeParagraph(Tr::tr("The saved report also lists every USB transfer of the test."),
                               TextStyle::Muted))
{
    setWindowTitle(Tr::tr("Self-Test of %1").arg(printable(source.title)));
    layOut();
    m_verdict->present(Tr::tr("Testing"), "waiting", Tone::Accent);
    try {
        run(source.options);
    } catch (const Error& error) {
        finish(Tone::Error, Tr::tr("Not tested"), error.text());
    }
}

SelfTestDialog::~SelfTestDialog()
{
    m_test.cancel();
    m_test.wait();
}

void SelfTestDialog::layOut()
{
    m_busy->setRange(0, 0);
    m_busy->setFixedHeight(8);
    m_checks->setAccessibleName(Tr::tr("Assumptions"));
    m_checks->setWidgetResizable(true);
    m_checks->setBackgroundRole(QPalette::Base);

    auto* buttons = new QDialogButtonBox;
    m_save = buttons->addButton(Tr::tr("&Save Report…"), QDialogButtonBox::ActionRole);
    m_save->setObjectName("save");
    m_save->setEnabled(false);
    m_close = buttons->addButton(Tr::tr("Stop"), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &SelfTestDialog::reject);
    connect(m_save, &QPushButton::clicked, this, [this] {
        askToSave(this, Tr::tr("Save the Report"), {Tr::tr("Text (*.txt)"), Tr::tr("JSON (*.json)")},
                  "arcscope-self-test", [this](const QString& path) { save(path); });
    });

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(10);
    page->addWidget(m_verdict);
    page->addWidget(m_heading);
    page->addWidget(m_busy);
    page->addWidget(m_checks, 1);
    page->addWidget(m_footnote);
    page->addWidget(buttons);
    resize(860, 620);
}

void SelfTestDialog::run(const source::SourceOptions& options)
{
    SourceCatalog& sources = m_session.capture().sources();
    const std::shared_ptr<source::Source> adapter = sources.open(options);
    const auto showActivity = [this](const QString& activity) {
        QMetaObject::invokeMethod(
            this, [this, activity] { m_heading->setText(activity); }, Qt::QueuedConnection);
    };
    const auto test = [adapter, showActivity, listing = sources.pause()](JobContext& context) {
        listing.wait();
        return adapter->selfTest(context.stopToken(), showActivity);
    };
    m_test = m_session.jobs().start(
        this, test, [this](const SelfTestReport& report) { present(report); },
        [this](const Error& error) { finish(Tone::Error, Tr::tr("Not tested"), error.text()); });
}

void SelfTestDialog::present(const SelfTestReport& report)
{
    m_report = report;
    m_checks->setWidget(makeCheckList(report));
    m_save->setEnabled(true);

    const auto held =
        std::ranges::count(report.checks, SelfTestReport::Result::Holds, &SelfTestReport::Check::result);
    if (report.hasBroken()) {
        finish(Tone::Error, Tr::tr("An assumption is wrong for this adapter"), report.heading);
    } else {
        finish(held == 0 ? Tone::Warning : Tone::Good,
               Tr::tr("%1 of %2 assumptions confirmed").arg(held).arg(report.checks.size()), report.heading);
    }
}

void SelfTestDialog::finish(Tone tone, const QString& verdict, const QString& explanation)
{
    m_running = false;
    m_session.capture().sources().resume();
    m_busy->hide();
    m_verdict->present(verdict, signNameOf(tone), tone);
    setMessage(m_heading, explanation.trimmed(), LineBreaks::All);
    m_close->setText(Tr::tr("Close"));
}

void SelfTestDialog::save(const QString& path)
{
    const bool json = path.endsWith(".json", Qt::CaseInsensitive);
    const QByteArray content = json ? QJsonDocument(m_report.toJson()).toJson() : m_report.toText().toUtf8();
    const QString shown = QDir::toNativeSeparators(path);
    try {
        trace::saveFile(path, content, m_inputs);
        setMessage(m_footnote, Tr::tr("Saved to %1.").arg(shown));
    } catch (const Error& error) {
        setMessage(m_footnote, error.text());
    }
}

void SelfTestDialog::reject()
{
    if (m_running)
        m_test.requestStop();
    else
        QDialog::reject();
}

} // namespace arcscope::gui
