#include "app/gui/window/source_box.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

namespace arcscope::gui {

using source::SourceInfo;

namespace {

// A real adapter's entry names its mode, because Start uses it without asking again.
QString entryFor(const SourceInfo& source)
{
    if (source.options.isEmulated())
        return source.fullTitle();
    return dotted({printable(source.title), source.options.mode ? title(*source.options.mode) : QString()});
}

QIcon pictureOf(const SourceInfo& source)
{
    if (source.state != SourceInfo::State::Ready)
        return signOf(Tone::Warning);
    return source.options.isEmulated() ? icon("emulated", Tone::Emulated) : icon("adapter", Tone::Good);
}

} // namespace

SourceBox::SourceBox(Session& session)
    : ChoiceBox(21)
    , m_session(session)
{
    setAccessibleName(Tr::tr("Adapter or emulated network"));
    connect(this, &QComboBox::activated, this, [this] { m_wanted = chosen().options.device; });
    connect(&session.capture().sources(), &SourceCatalog::changed, this, &SourceBox::refill);
    connect(&session.documents(), &DocumentManager::replaced, this, &SourceBox::noteStart);
    connect(&session.sites(), &Sites::replaced, this, &SourceBox::followSite);
    refill();
}

void SourceBox::setNamesNextCapture(bool next)
{
    m_namesNextCapture = next;
    update();
}

QString SourceBox::shownText() const
{
    return m_namesNextCapture ? Tr::tr("Next: %1", "the next capture's source").arg(currentText())
                              : currentText();
}

// A source and a mode were chosen for one network. A real adapter's mode is asked for again.
void SourceBox::followSite()
{
    const std::optional<source::SourceOptions> last = m_session.sites().connection();
    m_used.clear();
    m_wanted = last ? last->device : QString();
    if (last && last->isEmulated())
        m_used[m_wanted] = waitingForLine(m_session.capture().sources().sourceFor(*last));
    refill();
}

void SourceBox::noteStart()
{
    if (!m_session.capture().isRunning())
        return;
    m_wanted = m_session.capture().lastSource()->options.device;
    m_used[m_wanted] = *m_session.capture().lastSource();
    refill();
}

void SourceBox::refill()
{
    m_sources = m_session.capture().sources().adapters();
    std::ranges::copy(m_session.capture().sources().demoNetworks(), std::back_inserter(m_sources));
    for (const auto& [device, used] : m_used) {
        const auto listed =
            std::ranges::find(m_sources, device, [](const SourceInfo& s) { return s.options.device; });
        if (listed == m_sources.end())
            m_sources.push_back(used);
        else
            listed->options = used.options;
    }

    clear();
    for (const SourceInfo& source : m_sources) {
        addItem(pictureOf(source), entryFor(source), source.options.device);
        setItemData(count() - 1, plainToolTip((source.description + '\n' + source.remedy).trimmed()),
                    Qt::ToolTipRole);
    }
    setCurrentIndex(std::max(0, findData(m_wanted)));
}

} // namespace arcscope::gui
