#include "app/gui/payloads/payloads_view.h"

#include "app/gui/payloads/field_dialog.h"
#include "app/gui/payloads/probe_bar.h"
#include "app/gui/payloads/stream_table.h"
#include "app/gui/plots/plot_stack.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/counting_bar.h"
#include "app/gui/statistics/view_subscription.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>

namespace arcscope::gui {

using statistics::PayloadStreams;
using Streams = std::vector<statistics::Stream>;

class PayloadsView::Sorter : public FilteredConsumer {
public:
    Sorter(const Session& session, const PayloadsView& view)
        : FilteredConsumer(session, {})
        , m_table(view.m_table)
        , m_streams({std::size_t(view.m_leadingBytes->value()), view.m_includesKnown->isChecked()})
    {
    }

    void addRestated(const decode::Decoded& event) override { m_names.add(event.record); }

    Delivery report() override
    {
        m_names.merge(givenNames());
        auto table = std::make_shared<statistics::Table>(m_streams.table());
        table->names = m_names;
        return [view = m_table, table, streams = std::make_shared<Streams>(m_streams.streams())] {
            view->presentStreams(table, streams);
        };
    }

private:
    void count(const FollowedRecord& followed) override
    {
        m_names.add(followed.record);
        m_streams.add(followed.record, followed.context);
    }

    void passOver(const FollowedRecord& hidden) override
    {
        m_names.add(hidden.record);
        m_streams.passOver(hidden.record);
    }

    StreamTable* m_table;
    PayloadStreams m_streams;
    trace::NodeNames m_names;
};

PayloadsView::PayloadsView(Session& session)
    : m_session(session)
    , m_subscription(new ViewSubscription(
          session, *this, [this, &session] { return std::make_unique<Sorter>(session, *this); }))
    , m_plots(new PlotStack(session))
    , m_bar(new CountingBar(session, {m_subscription, m_plots->subscription()}))
    , m_leadingBytes(new QSpinBox)
    , m_includesKnown(new QCheckBox(Tr::tr("Decoded packets too")))
    , m_table(new StreamTable(session))
    , m_nothing(new EmptyState)
    , m_page(new QStackedWidget)
    , m_note(makeParagraph({}, TextStyle::Muted))
{
    setWindowTitle(Tr::tr("Payloads"));
    setWindowIcon(icon("payloads"));
    setFocusProxy(m_table);
    m_leadingBytes->setRange(0, int(statistics::StreamKey::maxLeadingBytes));
    m_leadingBytes->setValue(1);
    m_leadingBytes->setToolTip(Tr::tr("Packets share a row when so many bytes at their start are the same"));
    m_bar->addSetting(Tr::tr("Leading bytes"), m_leadingBytes);
    m_bar->addSetting({}, m_includesKnown);
    layOut();

    QAction* plotField = addAction(Tr::tr("Plot a F&ield…"), this, &PayloadsView::askForField);
    plotField->setEnabled(false);
    connect(&session.documents(), &DocumentManager::replaced, plotField,
            [plotField, &session] { plotField->setEnabled(session.documents().current() != nullptr); });
    connect(m_leadingBytes, &QSpinBox::valueChanged, m_subscription, &ViewSubscription::restart);
    connect(m_includesKnown, &QCheckBox::toggled, m_subscription, &ViewSubscription::restart);
    connect(m_subscription, &ViewSubscription::progressed, this, &PayloadsView::showState);
    connect(m_subscription, &ViewSubscription::restarted, this, [this] {
        m_table->presentStreams(std::make_shared<statistics::Table>(), std::make_shared<Streams>());
        showState();
    });
    showState();
}

void PayloadsView::layOut()
{
    auto* probes = new ProbeBar(*m_table);
    connect(probes, &ProbeBar::plotRequested, this, &PayloadsView::plot);
    connect(probes, &ProbeBar::fieldWanted, this, &PayloadsView::askForField);
    m_page->addWidget(m_nothing);
    m_page->addWidget(m_table);
    m_page->setMinimumHeight(4 * fontMetrics().height());
    m_note->setContentsMargins(12, 4, 12, 0);

    auto* upper = new QWidget;
    auto* parts = new QVBoxLayout(upper);
    parts->setContentsMargins({});
    parts->setSpacing(0);
    parts->addWidget(m_bar);
    parts->addWidget(m_page, 1);
    parts->addWidget(m_note);
    parts->addWidget(probes);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("payloads");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(upper);
    splitter->addWidget(m_plots);
    splitter->setSizes({5000, 5000});
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(splitter);
}

void PayloadsView::askForField()
{
    auto* dialog = new FieldDialog(m_session, window());
    connect(dialog, &FieldDialog::chosen, this, &PayloadsView::plot);
    dialog->open();
}

void PayloadsView::plot(const statistics::Probe& probe)
{
    Q_EMIT wantsFront();
    m_plots->add(probe);
    showState();
}

void PayloadsView::showState()
{
    const bool hasRows = m_table->rows().rowCount() > 0;
    m_page->setCurrentIndex(hasRows ? 1 : 0);
    m_note->setVisible(hasRows);
    const QString& limit = m_table->rows().table().note;
    m_note->setText(limit.isEmpty()
                        ? Tr::tr("Bold and lit: changed in the latest packet. Underlined: changed earlier. "
                                 "Click a byte to read or plot it.")
                        : limit);
    if (m_includesKnown->isChecked()) {
        m_nothing->explain(m_bar->whyEmpty({"payloads", Tr::tr("No packets with data"),
                                            Tr::tr("Rows appear here once the trace has some.")}));
    } else {
        m_nothing->explain(m_bar->whyEmpty(
            {"payloads", Tr::tr("No unknown payloads"),
             Tr::tr("Packets that Arcscope cannot decode are sorted into rows here."),
             Tr::tr("Show Decoded Packets Too"), [this] { m_includesKnown->setChecked(true); }}));
    }
}

} // namespace arcscope::gui
