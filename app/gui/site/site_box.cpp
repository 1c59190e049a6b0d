#include "app/gui/site/site_box.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/site/site_commands.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QDir>
#include <QWheelEvent>

namespace arcscope::gui {

SiteBox::SiteBox(Session& session)
    : ChoiceBox(14)
    , m_session(session)
{
    setAccessibleName(Tr::tr("Site"));
    connect(this, &QComboBox::activated, this, &SiteBox::act);
    connect(&session.sites(), &Sites::knownChanged, this, &SiteBox::refill);
    connect(&session.capture(), &CaptureController::changed, this,
            [this] { setEnabled(m_session.sites().canSwitch()); });
    refill();
}

void SiteBox::showPopup()
{
    refill();
    ChoiceBox::showPopup();
}

void SiteBox::wheelEvent(QWheelEvent* event)
{
    event->ignore(); // a stray turn must not change the site, even with the focus
}

void SiteBox::refill()
{
    const std::optional<site::Site>& current = m_session.sites().current();
    clear();
    addItem(icon("site", Tone::Muted), Tr::tr("No site"));
    const std::vector<site::Site> sites = m_session.sites().known();
    for (const site::Site& site : sites) {
        const bool isAmbiguous = std::ranges::count(sites, site.title(), &site::Site::title) > 1;
        addItem(icon("site", Tone::Accent),
                dotted({printable(site.title()),
                        isAmbiguous ? printable(site.customer.isEmpty() ? site.folder : site.customer)
                                    : QString()}),
                site.folder);
        setItemData(count() - 1, plainToolTip(QDir::toNativeSeparators(site.folder)), Qt::ToolTipRole);
    }
    if (current && findData(current->folder) < 0)
        addItem(icon("site", Tone::Accent), printable(current->title()), current->folder);
    insertSeparator(count());
    addItems({Tr::tr("New Site…"), Tr::tr("Open a Site…")});
    setCurrentIndex(current ? findData(current->folder) : 0);
    setToolTip(plainToolTip(currentText()));
}

void SiteBox::act(int index)
{
    const QString folder = itemData(index).toString();
    const int fromEnd = count() - index;
    if (!folder.isEmpty())
        m_session.sites().open(folder);
    else if (index == 0)
        m_session.sites().close();
    else
        fromEnd == 2 ? askForNewSite(m_session, window()) : askToOpenSite(m_session, window());
    refill();
}

} // namespace arcscope::gui
