#include "app/gui/messages/stream_panel.h"

#include "app/gui/filtering/remark.h"
#include "app/gui/messages/byte_grid.h"
#include "app/gui/messages/description_menu.h"
#include "app/gui/messages/signal_list.h"
#include "app/gui/messages/stream_table.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/messages/description_edits.h"

#include <QCheckBox>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>

namespace arcscope::gui {

using messages::NumberType;
using statistics::Stream;

StreamPanel::StreamPanel(Session& session, StreamTable& streams)
    : m_session(session)
    , m_streams(streams)
    , m_grid(new ByteGrid)
    , m_tabs(new QTabWidget)
    , m_signals(new SignalList)
    , m_lapses(new TableView(session))
    , m_type(new QComboBox)
    , m_value(new Remark)
    , m_name(makeButton(Tr::tr("Name These Bytes…"), [this] { editSignal(true); }))
    , m_plot(makeButton(Tr::tr("Plot"), [this] { plot(); }))
    , m_message(makeButton({}, [this] { (new DescriptionDialog(m_session, subject(), window()))->open(); }))
    , m_edit(m_signals->addAction(Tr::tr("&Edit Signal…"), this, [this] { editSignal(false); }))
    , m_removeSignal(m_signals->addAction(Tr::tr("&Remove Signal"), this, [this] { remove(false); }))
    , m_removeMessage(
          m_signals->addAction(Tr::tr("Remove the Whole &Message"), this, [this] { remove(true); }))
{
    m_type->setAccessibleName(Tr::tr("Type"));
    m_type->setToolTip(Tr::tr("u is unsigned, i signed and f floating point. With be the high byte comes "
                              "first, and with le the low byte."));
    for (const NumberType& type : NumberType::all())
        m_type->addItem(type.keyword());
    m_signals->setContextMenuPolicy(Qt::ActionsContextMenu);
    layOut();

    connect(&streams, &StreamTable::streamChanged, this, &StreamPanel::showStream);
    connect(m_grid, &ByteGrid::selected, this, &StreamPanel::chooseBytes);
    connect(m_grid, &ByteGrid::activated, this, [this] { editSignal(!m_signals->current()); });
    connect(m_signals, &QTreeWidget::currentItemChanged, this, &StreamPanel::chooseSignal);
    connect(m_signals, &QTreeWidget::itemActivated, this, [this] { editSignal(false); });
    connect(m_type, &QComboBox::activated, this, [this] {
        m_signals->chooseAt(SIZE_MAX);
        m_grid->select({int(m_offset), int(chosenBytes().type.size)});
        showChoice();
    });
    m_grid->select({0, 1});
    showStream();
}

void StreamPanel::layOut()
{
    auto* bits = new QCheckBox(Tr::tr("Show bits"));
    bits->setChecked(true);
    connect(bits, &QCheckBox::toggled, m_grid, &ByteGrid::setShowsBits);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 4, 8, 4);
    row->addWidget(makeLabel(Tr::tr("Read as")));
    row->addWidget(m_type);
    row->addWidget(m_value, 1);
    for (QWidget* control : QWidgetList{bits, m_plot, m_name, m_message})
        row->addWidget(control);

    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_signals, Tr::tr("Signals"));
    m_tabs->addTab(m_lapses, {});
    auto* tools = new QToolBar;
    m_edit->setIconText(Tr::tr("Edit…"));
    m_removeSignal->setIconText(Tr::tr("Remove"));
    tools->addActions({m_edit, m_removeSignal});
    tools->layout()->setContentsMargins({});
    m_tabs->setCornerWidget(tools);
    connect(m_tabs, &QTabWidget::currentChanged, tools, [tools](int tab) { tools->setVisible(tab == 0); });
    m_tabs->setMinimumHeight(m_grid->minimumSizeHint().height());
    auto* splitter = new QSplitter;
    splitter->setObjectName("stream");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_grid);
    splitter->addWidget(m_tabs);
    splitter->setSizes({6400, 3600});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(splitter, 1);
    row->setSpacing(6);
}

void StreamPanel::showStream()
{
    const Stream* stream = m_streams.currentStream();
    const bool isDescribed = stream && stream->message;
    m_grid->present(stream ? stream->content.bytes.value() : messages::ByteHistory(),
                    isDescribed ? stream->message->signalList : std::vector<messages::Signal>());
    m_signals->present(stream);
    if (stream && m_streams.streams().description != m_description) {
        m_description = m_streams.streams().description;
        m_signals->chooseLike(chosenBytes());
        chooseSignal();
    }
    const auto lapses =
        std::make_shared<statistics::Table>(m_streams.streams().lapseTable({stream, stream ? 1U : 0U}));
    m_lapses->present(lapses);
    m_lapses->setToolTip(lapses->note);
    m_tabs->setTabText(
        1,
        Tr::tr("Late, missed or wrong (%1)").arg(groupedNumber(stream ? stream->cycle.lapses.places() : 0)));
    m_message->setText(isDescribed ? Tr::tr("Edit Message…") : Tr::tr("Name the Message…"));
    m_removeMessage->setEnabled(isDescribed);
    for (QWidget* control : QWidgetList{m_type, m_name, m_plot, m_message})
        control->setEnabled(stream != nullptr);
    showChoice();
}

void StreamPanel::showChoice()
{
    const Stream* stream = m_streams.currentStream();
    const std::optional<SignalList::Entry> entry = m_signals->current();
    const bool isNamed = entry && !entry->isSuggested;
    m_edit->setEnabled(entry.has_value());
    m_removeSignal->setEnabled(isNamed);
    if (!stream)
        return m_value->say({});
    const messages::Signal signal = entry ? entry->signal : chosenBytes();
    const std::optional<messages::Raw> raw = signal.rawIn(stream->content.bytes.value().latest());
    m_value->say(raw ? (isNamed ? signal.name : signal.place()) + " = " + signal.text(*raw)
                     : Tr::tr("The latest packet is too short to hold these bytes."));
}

messages::Signal StreamPanel::chosenBytes() const
{
    return {.offset = m_offset, .type = NumberType::parse(m_type->currentText())};
}

// One byte chooses the signal that it belongs to. Several choose a type of their size, like the last one.
void StreamPanel::chooseBytes(ByteRange range)
{
    m_offset = std::size_t(range.offset);
    m_signals->chooseAt(range.length == 1 ? m_offset : SIZE_MAX);
    if (m_signals->current())
        return chooseSignal();
    const NumberType before = chosenBytes().type;
    const auto likeness = [&](const NumberType& type) {
        return std::tuple(-std::abs(int(type.size) - range.length), type.kind == before.kind,
                          type.isBigEndian == before.isBigEndian);
    };
    m_type->setCurrentText(std::ranges::max(NumberType::all(), {}, likeness).keyword());
    showChoice();
}

void StreamPanel::chooseSignal()
{
    if (const std::optional<SignalList::Entry> entry = m_signals->current()) {
        m_offset = entry->signal.offset;
        m_type->setCurrentText(entry->signal.type.keyword());
        m_grid->select({int(m_offset), int(entry->signal.type.size)});
    }
    showChoice();
}

DescriptionDialog::Subject StreamPanel::subject() const
{
    const Stream& stream = *m_streams.currentStream();
    return {.message = stream.message ? *stream.message : m_streams.streams().draftOf(stream),
            .latest = toBytes(stream.content.bytes.value().latest())};
}

void StreamPanel::editSignal(bool isNew)
{
    if (!m_streams.currentStream())
        return;
    const std::optional<SignalList::Entry> entry = m_signals->current();
    DescriptionDialog::Subject edited = subject();
    edited.isNewSignal = isNew || !entry || entry->isSuggested;
    edited.signal = entry && (entry->isSuggested || !isNew) ? entry->signal : chosenBytes();
    if (edited.message.name.isEmpty())
        edited.message = m_streams.streams().draftOf(*m_streams.currentStream(), edited.signal->offset);
    (new DescriptionDialog(m_session, std::move(edited), window()))->open();
}

void StreamPanel::remove(bool wholeMessage)
{
    const QString message = m_streams.currentStream()->message->name;
    const QString signal = wholeMessage ? QString() : m_signals->current().value().signal.name;
    withDescriptionPath(m_session, window(), [&session = m_session, message, signal](const QString& path) {
        const auto save = [&session, path](const MessageFile::Change& change) {
            try {
                session.messages().save(path, change);
                return true;
            } catch (const Error& error) {
                session.notices().report(error);
                return false;
            }
        };
        messages::Description before = session.messages().description();
        if (!save([&](const messages::Description& now) {
                return signal.isEmpty() ? withoutMessage(now, message) : withoutSignal(now, message, signal);
            }))
            return;
        const auto undo = [save, before, after = session.messages().description()] {
            save([&](const messages::Description& now) {
                if (now != after)
                    throw Error(
                        Error::Kind::Input,
                        Tr::tr(
                            "The removal cannot be undone, because the description has been changed since."));
                return before;
            });
        };
        session.notices().post(
            {Tone::Accent, Tr::tr("Removed %1.").arg(signal.isEmpty() ? message : message + '.' + signal),
             Tr::tr("Undo"), undo, "messages"});
    });
}

void StreamPanel::plot()
{
    const Stream& stream = *m_streams.currentStream();
    const std::optional<SignalList::Entry> entry = m_signals->current();
    if (!entry || entry->isSuggested) {
        const messages::Signal signal = entry ? entry->signal : chosenBytes();
        return Q_EMIT plotRequested(statistics::BytesProbe{
            stream.message ? stream.match : m_streams.streams().draftOf(stream, signal.offset).match,
            signal});
    }

    // A message that several nodes send would mix their values.
    const messages::Match& own = stream.message->match;
    const messages::Match ends{own.from ? std::nullopt : stream.match.from,
                               own.to ? std::nullopt : stream.match.to};
    Q_EMIT plotRequested(statistics::FieldProbe{
        {m_streams.streams().description, *stream.message, stream.message->signalNamed(entry->signal.name)},
        filter::Filter::compile(ends.from || ends.to ? ends.filter() : QString())});
}

} // namespace arcscope::gui
