#include "app/gui/packets/export_dialog.h"

#include "app/gui/packets/time_format.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/filter/compose.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace arcscope::gui {

namespace {

struct FormatChoice {
    QString name;
    QString extension;
    QString explanation;
};

// In the order of output::ExportFormat.
QList<FormatChoice> formatChoices()
{
    const QString asText = Tr::tr("A line for each record, with the summary and the columns that you added.");
    return {
        {"pcapng", "pcapng",
         Tr::tr("For Arcscope and Wireshark, with events and comments. The events that describe the capture "
                "and name its nodes are always kept.")},
        {Tr::tr("pcap, packets only"), "pcap",
         Tr::tr("For tcpdump. It has no events or comments, and does not say whether it was emulated.")},
        {"CSV", "csv", asText},
        {"JSON Lines", "jsonl", asText},
        {Tr::tr("Text"), "txt", asText},
    };
}

} // namespace

void ExportDialog::present(Session& session, ExportOffer offer, QWidget* parent)
{
    auto* dialog = new ExportDialog(session, std::move(offer), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

ExportDialog::ExportDialog(Session& session, ExportOffer offer, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_offer(std::move(offer))
    , m_scopes(new QButtonGroup(this))
    , m_from(new QLineEdit(m_offer.from))
    , m_to(new QLineEdit(m_offer.to))
    , m_alsoFilter(new QCheckBox(Tr::tr("Only those that match the f&ilter")))
    , m_format(new QComboBox)
    , m_explanation(makeParagraph({}, TextStyle::Muted))
    , m_problem(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Export"));
    m_format->setAccessibleName(Tr::tr("Format"));
    for (const FormatChoice& choice : formatChoices())
        m_format->addItem(choice.name);
    m_explanation->setMinimumSize(62 * fontMetrics().horizontalAdvance('0'), 3 * fontMetrics().height());
    m_explanation->setAlignment(Qt::AlignTop);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("&Export…"), QDialogButtonBox::AcceptRole)->setDefault(true);

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(8);
    page->setSizeConstraint(QLayout::SetFixedSize);
    page->addWidget(makeLabel(Tr::tr("Records"), TextStyle::Heading));
    page->addLayout(makeScopes());
    page->addWidget(m_problem);
    page->addSpacing(6);
    page->addWidget(makeLabel(Tr::tr("Format"), TextStyle::Heading));
    page->addWidget(m_format);
    page->addWidget(m_explanation);
    page->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_scopes, &QButtonGroup::idToggled, this, &ExportDialog::showChoice);
    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::showChoice);
    connect(&session.documents(), &DocumentManager::replaced, this, &QDialog::reject);
    showChoice();
}

QLayout* ExportDialog::makeScopes()
{
    const bool filtered = !m_session.filter().current().isEmpty();
    auto* column = new QVBoxLayout;
    const auto addScope = [&](Scope scope, const QString& text, std::optional<std::uint64_t> count,
                              bool enabled) {
        auto* button = new QRadioButton(count && enabled ? dotted({text, groupedNumber(*count)}) : text);
        button->setEnabled(enabled);
        m_scopes->addButton(button, scope);
        column->addWidget(button);
    };
    if (m_session.period().isWhole()) {
        addScope(All, Tr::tr("&All"), m_session.documents().current()->snapshot().size(), true);
        addScope(Matching, Tr::tr("Those that match the &filter"), m_offer.matching, filtered);
    } else {
        addScope(All, Tr::tr("&All from %1").arg(m_session.period().description()),
                 filtered ? std::nullopt : m_offer.matching, true);
        addScope(Matching, Tr::tr("Those in that period that match the &filter"), m_offer.matching, filtered);
    }
    addScope(Selected, Tr::tr("&Selected"), m_offer.selected, m_offer.selected > 0);
    addScope(TimeRange, Tr::tr("A &time range"), {}, true);
    m_scopes->button(m_offer.selected > 1 ? Selected : filtered ? Matching : All)->setChecked(true);

    m_from->setAccessibleName(Tr::tr("Start of the time range"));
    m_from->setPlaceholderText(Tr::tr("The start"));
    m_to->setAccessibleName(Tr::tr("End of the time range"));
    m_to->setPlaceholderText(Tr::tr("The end"));
    m_alsoFilter->setChecked(filtered);
    auto* ends = new QHBoxLayout;
    ends->addWidget(m_from);
    ends->addWidget(makeLabel("–"));
    ends->addWidget(m_to);
    auto* range = new QVBoxLayout;
    range->setContentsMargins(22, 0, 0, 0);
    range->addLayout(ends);
    range->addWidget(
        makeLabel(Tr::tr("Since the start, as 90s or 2min, or by the clock, as 13:05"), TextStyle::Muted));
    range->addWidget(m_alsoFilter);
    column->addLayout(range);
    return column;
}

void ExportDialog::showChoice()
{
    const bool byTime = m_scopes->checkedId() == TimeRange;
    m_from->setEnabled(byTime);
    m_to->setEnabled(byTime);
    m_alsoFilter->setEnabled(byTime && !m_session.filter().current().isEmpty());
    m_explanation->setText(formatChoices().at(m_format->currentIndex()).explanation);
    m_problem->hide();
}

QString ExportDialog::timeTest(const QLineEdit& field, const QString& text, const QString& relation) const
{
    if (text.isEmpty())
        return {};
    try {
        if (!text.contains(':')) {
            // The list cuts times off at the microsecond, and a row is to be inside a range that ends at it.
            const Duration time = typed::duration(text) + (&field == m_to ? 999ns : 0ns);
            return QString("frame.time_relative %1 %2.%3")
                .arg(relation)
                .arg(time / 1s)
                .arg((time % 1s).count(), 9, 10, QChar('0'));
        }
        return m_session.filter().compile("frame.time " + relation + ' ' + filter::quoted(text)).text();
    } catch (const Error& error) {
        throw error.at(field.accessibleName());
    }
}

output::Export ExportDialog::request() const
{
    output::Export request{.format = output::ExportFormat(m_format->currentIndex()),
                           .decodeAs = m_session.decoding().decodeAs(),
                           .columns = m_offer.columns};
    const int scope = m_scopes->checkedId();
    if (scope == Selected)
        request.rows = m_offer.selection;
    if (scope == Matching || scope == Selected)
        request.filter = m_session.filter().current();
    if (scope == TimeRange) {
        const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
        const auto [from, to] = withDates({m_from->text().trimmed(), m_to->text().trimmed()},
                                          snapshot.firstTime, snapshot.latest);
        const QString range = filter::both(timeTest(*m_from, from, ">="), timeTest(*m_to, to, "<="));
        request.filter = m_session.filter().compile(
            m_alsoFilter->isChecked() ? filter::both(range, m_session.filter().current().text()) : range);
    } else {
        request.filter = m_session.filter().withinPeriod(request.filter);
    }
    return request;
}

void ExportDialog::accept()
{
    try {
        const PathHandler write = [&session = m_session, chosen = request()](const QString& path) mutable {
            chosen.path = path;
            session.saver().exportRecords(chosen);
        };
        const FormatChoice format = formatChoices().at(m_format->currentIndex());
        const QString name =
            Tr::tr("%1-export").arg(QFileInfo(m_session.documents().current()->title()).baseName());
        QDialog::accept();
        askToSave(parentWidget(), windowTitle(), {QString("%1 (*.%2)").arg(format.name, format.extension)},
                  name, write);
    } catch (const Error& error) {
        setMessage(m_problem, error.text());
        m_problem->show();
    }
}

} // namespace arcscope::gui
