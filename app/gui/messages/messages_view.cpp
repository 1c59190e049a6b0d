#include "app/gui/messages/messages_view.h"

#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/messages/description_menu.h"
#include "app/gui/messages/field_dialog.h"
#include "app/gui/messages/plot_export.h"
#include "app/gui/messages/plot_memory.h"
#include "app/gui/messages/stream_panel.h"
#include "app/gui/messages/stream_table.h"
#include "app/gui/plots/plot_stack.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/counting_bar.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>

namespace arcscope::gui {

using statistics::StreamList;
using statistics::Streams;

class MessagesView::Sorter : public FilteredConsumer {
public:
    Sorter(const Session& session, const MessagesView& view)
        : FilteredConsumer(session, {})
        , m_table(view.m_table)
        , m_includesKnown(view.m_includesKnown->isChecked())
        , m_streams(session.period().current(), Streams::Detail::Bytes)
    {
    }

    void addRestated(const decode::Decoded& event) override { m_names.add(event.record); }

    Delivery report() override
    {
        m_names.merge(givenNames());
        auto list = std::make_shared<StreamList>(m_streams.list());
        std::erase_if(list->streams,
                      [this](const statistics::Stream& each) { return each.isDecoded && !m_includesKnown; });
        auto table = std::make_shared<statistics::Table>(list->tableWithData());
        table->names = m_names;
        return [view = m_table, table, list] { view->presentStreams(table, list); };
    }

private:
    void count(const FollowedRecord& followed) override { take(followed, true); }
    void passOver(const FollowedRecord& hidden) override { take(hidden, false); }

    void take(const FollowedRecord& followed, bool isShown)
    {
        const std::optional<trace::Event> event = eventIn(followed.record);
        if (event)
            m_names.add(*event);
        m_streams.add(followed.record, followed.context, event ? &*event : nullptr, isShown);
    }

    StreamTable* m_table;
    bool m_includesKnown;
    Streams m_streams;
    trace::NodeNames m_names;
};

MessagesView::MessagesView(Session& session)
    : m_session(session)
    , m_subscription(new ViewSubscription(
          session, *this, [this, &session] { return std::make_unique<Sorter>(session, *this); }))
    , m_plots(new PlotStack(session))
    , m_bar(new CountingBar(session, {m_subscription, m_plots->subscription()}))
    , m_description(new DescriptionMenu(session))
    , m_includesKnown(new QCheckBox(Tr::tr("Include BACnet and IP")))
    , m_table(new StreamTable(session))
    , m_panel(new StreamPanel(session, *m_table))
    , m_nothing(new EmptyState)
    , m_page(new QStackedWidget)
    , m_note(makeParagraph({}, TextStyle::Muted))
    , m_plotField(addAction(Tr::tr("Plot a F&ield…"), this, &MessagesView::askForField))
    , m_exportPlots(
          addAction(Tr::tr("E&xport the Plots…"), this, [this] { askToExportPlots(m_session, *m_plots); }))
{
    setWindowTitle(Tr::tr("Messages"));
    setFocusProxy(m_table);
    layOut();
    addToMenu(MenuPlace::FileOpen, {m_description->openAction()});
    addToMenu(MenuPlace::FileExportOfView, {m_exportPlots});
    addToMenu(MenuPlace::PacketsEnd, {m_plotField});

    connect(m_panel, &StreamPanel::plotRequested, this, &MessagesView::plot);
    connect(m_plots, &PlotStack::closed, this, [this](const statistics::Probe& probe) {
        forgetPlot(probe);
        showState();
    });
    connect(&session.messages(), &MessageFile::aboutToRename, this, &renameInPlots);
    connect(&session.messages(), &MessageFile::changed, this, &MessagesView::restorePlots);
    connect(&session.documents(), &DocumentManager::replaced, this, &MessagesView::showState);
    connect(m_includesKnown, &QCheckBox::toggled, m_subscription, &ViewSubscription::restart);
    connect(m_subscription, &ViewSubscription::progressed, this, &MessagesView::showState);
    connect(m_subscription, &ViewSubscription::restarted, this, [this] {
        m_table->presentStreams(std::make_shared<statistics::Table>(), std::make_shared<StreamList>());
        showState();
    });
    restorePlots();
}

void MessagesView::layOut()
{
    auto* plots = new QPushButton(Tr::tr("Plots"));
    plots->setMenu(new QMenu(plots));
    plots->menu()->addActions({m_plotField, m_exportPlots});
    for (QWidget* control :
         QWidgetList{m_includesKnown, m_description, plots, makeButton(m_table->exportAction())})
        m_bar->addSetting({}, control);
    m_page->addWidget(m_nothing);
    m_page->addWidget(m_table);
    m_page->setMinimumHeight(4 * fontMetrics().height());
    m_note->setContentsMargins(12, 4, 12, 4);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("messages");
    splitter->setHandleWidth(1);

    for (QWidget* part : QWidgetList{m_page, m_panel, m_plots})
        splitter->addWidget(part);
    splitter->setSizes({3000, 3600, 3400});
    splitter->setCollapsible(0, false);
    splitter->setCollapsible(2, false);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addWidget(m_bar);
    whole->addWidget(splitter, 1);
    whole->addWidget(m_note);
}

void MessagesView::askForField()
{
    auto* dialog = new FieldDialog(m_session, window());
    connect(dialog, &FieldDialog::chosen, this, &MessagesView::plot);
    dialog->open();
}

void MessagesView::plot(const statistics::Probe& probe)
{
    Q_EMIT wantsFront();
    if (m_plots->add(probe))
        rememberPlot(probe);
    showState();
}

void MessagesView::restorePlots()
{
    m_plots->showOnly(rememberedPlots(m_session, PlotStack::maxPlots));
    showState();
}

void MessagesView::showState()
{
    const bool hasRows = m_table->rows().rowCount() > 0;
    const bool hasTrace = m_session.documents().current() != nullptr;
    m_plotField->setEnabled(hasTrace);
    m_exportPlots->setEnabled(hasTrace && !m_plots->probes().empty());
    m_page->setCurrentIndex(hasRows ? 1 : 0);
    m_panel->setVisible(hasRows || !m_subscription->hasReported());
    m_note->setText(m_table->rows().table().note);
    m_note->setHidden(m_note->text().isEmpty());
    if (m_includesKnown->isChecked()) {
        m_nothing->explain(m_bar->whyEmpty({"messages", Tr::tr("No packets with data"),
                                            Tr::tr("Rows appear here once the trace has some.")}));
    } else {
        m_nothing->explain(m_bar->whyEmpty(
            {"messages", Tr::tr("No proprietary messages"),
             Tr::tr("Packets in a protocol that is not built in are sorted into streams here."),
             Tr::tr("Include BACnet and IP"), [this] { m_includesKnown->setChecked(true); }}));
    }
}

} // namespace arcscope::gui
