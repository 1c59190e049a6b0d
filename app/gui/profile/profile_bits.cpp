#include "app/gui/profile/profile_bits.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/registers/field_panel.h"
#include "app/gui/registers/register_grid.h"
#include "app/gui/registers/register_model.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QLineEdit>

namespace arcscope::gui {

namespace {

QString whyNoSetting(chip::Reg reg, std::uint8_t bits)
{
    if (registerOf(reg).access == chip::Access::Read)
        return Tr::tr("%1 can only be read.").arg(registerOf(reg).title);
    if (bits & ~settingBits(reg))
        return Tr::tr("These bits are not part of a profile: the start-up code sets them itself.");
    return {};
}

// Adds what the dump has beyond the settings: TXEN, the status and so on.
void addState(const chip::RegisterDump& dump, RegisterSheet& sheet)
{
    std::vector<const chip::Register*> shown = registersOf(dump.model);
    std::erase_if(shown, [&](const chip::Register* reg) {
        return !dump.given[reg->id] && std::ranges::count(sheet.registers, reg) == 0;
    });
    sheet.registers = shown;
    for (const chip::Register* reg : shown) {
        if (dump.given[reg->id])
            sheet.values[reg->id] = dump.values[reg->id];
    }
    sheet.marks = dump.marks();
}

} // namespace

ProfileBits::ProfileBits(ProfileDraft& draft, Session& session)
    : m_draft(draft)
    , m_model(new RegisterModel(this))
    , m_grid(new RegisterGrid(*m_model))
    , m_dumpText(new QLineEdit)
    , m_note(makeParagraph({}))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_note->setContentsMargins(8, 6, 12, 6);
    m_note->hide();
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addLayout(makeDumpRow());
    page->addWidget(m_grid, 3);
    page->addWidget(scrolling(new FieldPanel(*m_model, *m_grid, QBoxLayout::LeftToRight)), 1);
    page->addWidget(m_note); // last, so that it moves no bit under the pointer

    connect(m_model, &RegisterModel::bitsChosen, this,
            [this](chip::Reg reg, std::uint8_t mask, std::uint8_t bits) {
                m_draft.change([=](chip::Profile& profile) { profile.set(reg, mask, bits); });
            });
    connect(m_model, &RegisterModel::refused, this, [&session](const QString& reason) {
        session.notices().post({.tone = Tone::Warning, .text = reason, .topic = "profile"});
    });
    connect(&draft, &ProfileDraft::changed, this, [&session] { session.notices().withdraw("profile"); });
    connect(m_model, &RegisterModel::bitsIgnored, this, [this](chip::Reg reg, std::uint8_t bits) {
        chip::RegisterValues values = m_draft.profile().registers;
        values[reg] = bits;
        showNote(Tr::tr("The settings were taken. These bits are the chip's state, which a profile does not "
                        "hold: %1.")
                     .arg(summarize(m_draft.profile().model, reg, values)));
    });
    connect(&draft, &ProfileDraft::changed, this, &ProfileBits::refresh);
    refresh();
}

QLayout* ProfileBits::makeDumpRow()
{
    m_dumpText->setAccessibleName(Tr::tr("Register dump"));
    m_dumpText->setPlaceholderText(Tr::tr("Paste a register dump, such as configuration=0x3C setup1=0x08"));
    connect(m_dumpText, &QLineEdit::returnPressed, this, &ProfileBits::decodeDump);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 12, 6);
    row->setSpacing(6);
    row->addWidget(m_dumpText, 1);
    row->addWidget(makeButton(Tr::tr("Decode"), [this] { decodeDump(); }));
    return row;
}

void ProfileBits::decodeDump()
{
    try {
        const chip::RegisterDump dump = chip::parseDump(m_dumpText->text(), m_draft.profile().model);
        m_draft.change([&](chip::Profile& profile) {
            profile = dump.profile(profile);
            profile.name.clear(); // it is another board now
        });
        m_dump = dump;
        refresh();
        showNote(dump.notes.join(' '));
    } catch (const Error& error) {
        showNote(Tr::tr("Error: %1").arg(error.text()));
    }
}

void ProfileBits::showNote(const QString& text)
{
    setMessage(m_note, text);
    m_note->setHidden(text.isEmpty());
}

void ProfileBits::refresh()
{
    const chip::Profile& profile = m_draft.profile();
    if (m_dump && m_dump->profile(profile) != profile)
        m_dump.reset();
    if (!m_dump)
        showNote({});
    RegisterSheet sheet{profile.model, settingRegistersOf(profile.model), profile.registers};
    sheet.whyHeld = whyNoSetting;
    sheet.ignored[chip::Reg::Configuration] = ~settingBits(chip::Reg::Configuration);
    if (m_dump)
        addState(*m_dump, sheet);
    if (sheet.registers == m_model->sheet().registers) {
        for (const chip::Register* reg : sheet.registers)
            sheet.lit[reg->id] = sheet.values[reg->id] ^ m_model->sheet().values[reg->id];
    }
    m_model->present(sheet);
    m_grid->setMaximumHeight(m_grid->fullHeight());
}

} // namespace arcscope::gui
