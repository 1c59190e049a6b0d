#include "app/gui/profile/profile_bits.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/registers/field_panel.h"
#include "app/gui/registers/register_grid.h"
#include "app/gui/registers/register_model.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"

namespace arcscope::gui {

namespace {

QString whyNoSetting(chip::Reg reg, std::uint8_t bits)
{
    if (bits & ~settingBits(reg))
        return Tr::tr("These bits are not part of a profile: the start-up code sets them itself.");
    return {};
}

} // namespace

ProfileBits::ProfileBits(ProfileDraft& draft, Session& session)
    : m_draft(draft)
    , m_model(new RegisterModel(this))
    , m_grid(new RegisterGrid(*m_model))
{
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addWidget(m_grid);
    page->addWidget(scrolling(new FieldPanel(*m_model, *m_grid, QBoxLayout::LeftToRight)), 1);

    connect(m_model, &RegisterModel::bitsChosen, this,
            [this](chip::Reg reg, std::uint8_t mask, std::uint8_t bits) {
                m_draft.change([=](chip::Profile& profile) { profile.set(reg, mask, bits); });
            });
    connect(m_model, &RegisterModel::refused, this, [&session](const QString& reason) {
        session.notices().post({Tone::Warning, reason});
    });
    connect(&draft, &ProfileDraft::changed, this, &ProfileBits::refresh);
    refresh();
}

void ProfileBits::refresh()
{
    const chip::Profile& profile = m_draft.profile();
    RegisterSheet sheet{profile.model, settingRegistersOf(profile.model), profile.registers};
    sheet.whyHeld = whyNoSetting;
    if (sheet.registers == m_model->sheet().registers) {
        for (const chip::Register* reg : sheet.registers)
            sheet.lit[reg->id] = sheet.values[reg->id] ^ m_model->sheet().values[reg->id];
    }
    m_model->present(sheet);
    m_grid->setFixedHeight(m_grid->fullHeight());
}

} // namespace arcscope::gui
