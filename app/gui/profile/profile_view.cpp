#include "app/gui/profile/profile_view.h"

#include "app/gui/profile/code_panel.h"
#include "app/gui/profile/comparison_panel.h"
#include "app/gui/profile/consequences_panel.h"
#include "app/gui/profile/problem_list.h"
#include "app/gui/profile/profile_bits.h"
#include "app/gui/profile/profile_draft.h"
#include "app/gui/profile/settings_form.h"
#include "app/gui/registers/live_chip.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"
#include "core/chip/checks.h"
#include "core/chip/profile_file.h"
#include "core/chip/settings.h"
#include "core/trace/atomic_file.h"

#include <QDir>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace arcscope::gui {

using chip::Profile;

namespace {

QStringList profileFilters()
{
    return {Tr::tr("Profiles (*.toml)")};
}

} // namespace

ProfileView::ProfileView(Session& session, LiveChip& chip)
    : m_session(session)
    , m_chip(chip)
    , m_draft(new ProfileDraft(this))
    , m_tabs(new QTabWidget)
    , m_comparison(new ComparisonPanel(*m_draft))
    , m_undo(makeButton(Tr::tr("Undo"), [this] { m_draft->undo(); }))
    , m_apply(makeButton(Tr::tr("Apply to Adapter…"), [this] { applyToAdapter(); }))
{
    setWindowTitle(Tr::tr("Profile"));

    m_tabs->setAccessibleName(Tr::tr("Pages of the profile"));
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setDrawBase(false);
    m_tabs->addTab(scrolling(new ConsequencesPanel(*m_draft)), Tr::tr("Consequences"));
    m_tabs->addTab(new ProfileBits(*m_draft, session), Tr::tr("Bits"));
    m_tabs->addTab(new CodePanel(*m_draft, session), Tr::tr("Start-up Code"));
    m_tabs->addTab(m_comparison, Tr::tr("Comparison"));

    auto* splitter = new QSplitter;
    splitter->setObjectName("profile");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(scrolling(new SettingsForm(*m_draft)));
    splitter->addWidget(m_tabs);
    splitter->setSizes({2600, 7400});

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addLayout(makeButtons());
    page->addWidget(makeRule(Qt::Horizontal));
    page->addWidget(splitter, 1);
    page->addWidget(makeRule(Qt::Horizontal));
    page->addWidget(new ProblemList(*m_draft));

    connect(&session.navigation(), &Navigation::profileRequested, this, &ProfileView::takeFile);
    connect(m_draft, &ProfileDraft::changed, this, &ProfileView::enableButtons);
    connect(&chip, &LiveChip::changed, this, &ProfileView::enableButtons);
    enableButtons();
}

QLayout* ProfileView::makeButtons()
{
    const auto load = [this](const Profile& profile, const QString& /*title*/) { m_draft->replace(profile); };
    const auto compare = [this](const Profile& profile, const QString& title) {
        m_comparison->compareWith(profile, title);
        m_tabs->setCurrentWidget(m_comparison);
    };
    m_undo->setShortcut(QKeySequence::Undo);
    m_apply->setToolTip(Tr::tr("Stages the differences in the Registers view. It needs a running capture."));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 6, 12, 6);
    row->setSpacing(6);
    row->addWidget(makeSourceButton(Tr::tr("Load", "a button that fetches a profile"), load));
    row->addWidget(makeButton(Tr::tr("Save Profile…"), [this] { save(); }));
    row->addWidget(makeSourceButton(Tr::tr("Compare With"), compare));
    row->addWidget(m_undo);
    row->addStretch();
    row->addWidget(m_apply);
    return row;
}

QPushButton* ProfileView::makeSourceButton(const QString& text, const ProfileHandler& chosen)
{
    auto* button = new QPushButton(text);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(icon("open"), Tr::tr("A &File…"), this, [this, chosen] { openFile(chosen); });
    m_adapterSources += menu->addAction(icon("adapter"), Tr::tr("The &Adapter"), this, [this, chosen] {
        m_chip.lookThen(
            [chosen](const editor::ChipState& state) { chosen(state.profile(), Tr::tr("The adapter")); });
    });
    menu->addSeparator();
    for (const QString& name : chip::presetNames()) {
        const Profile preset = chip::preset(name);
        menu->addAction(preset.name, this, [=] { chosen(preset, preset.name); });
    }
    return button;
}

void ProfileView::openFile(const ProfileHandler& chosen)
{
    askToOpen(this, Tr::tr("Open a Profile"), profileFilters(), [this, chosen](const QString& path) {
        m_session.notices().attempt(
            "open-profile", [&] { chosen(chip::loadProfile(path).profile, QFileInfo(path).fileName()); });
    });
}

void ProfileView::takeFile(const QString& path)
{
    m_session.notices().attempt("open-profile", [&] {
        m_draft->replace(chip::loadProfile(path).profile);
        Q_EMIT wantsFront();
    });
}

void ProfileView::save()
{
    const QString suggestion = m_path.isEmpty() ? "profile.toml" : m_path;
    askToSave(this, Tr::tr("Save Profile"), profileFilters(), suggestion, [this](const QString& path) {
        m_session.notices().attempt("save-profile", [&] {
            trace::saveFile(path, chip::toToml(m_draft->profile()).toUtf8());
            m_path = path;
            m_session.notices().post(
                {Tone::Good, Tr::tr("Saved the profile to %1.").arg(QDir::toNativeSeparators(path))});
        });
    });
}

void ProfileView::applyToAdapter()
{
    m_chip.lookThen([this, profile = m_draft->profile()](const editor::ChipState& state) {
        const editor::Adaptation adaptation = adapt(state, profile, chip::settingKeys());
        if (!adaptation.leftOut.isEmpty())
            m_session.notices().post({Tone::Accent, adaptation.note()});
        if (adaptation.edit.empty())
            return m_session.notices().post(
                {Tone::Accent, Tr::tr("There is nothing to change in the adapter.")});
        m_chip.replaceStaged(adaptation.edit);
        Q_EMIT m_chip.reviewWanted();
    });
}

void ProfileView::enableButtons()
{
    m_undo->setEnabled(m_draft->canUndo());
    m_apply->setEnabled(m_chip.isAttached() && !m_chip.isBusy() && isValid(m_draft->profile()));
    for (QAction* action : m_adapterSources)
        action->setEnabled(m_chip.isAttached() && !m_chip.isBusy());
}

} // namespace arcscope::gui
