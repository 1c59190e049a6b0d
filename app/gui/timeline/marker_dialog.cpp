#include "app/gui/timeline/marker_dialog.h"

#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/measure/period.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

void MarkerDialog::present(Session& session, const AddedMarker& marker, QWidget* parent)
{
    auto* dialog = new MarkerDialog(session, marker, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

MarkerDialog::MarkerDialog(Session& session, const AddedMarker& marker, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_marker(marker)
    , m_offeredTime(measure::textToType(marker.time, session.documents().current()->snapshot().earliest))
    , m_time(new QLineEdit(m_offeredTime))
    , m_reading(makeParagraph({}, TextStyle::Muted))
    , m_text(new QLineEdit(marker.text))
{
    const bool isNew = marker.number == 0;
    setWindowTitle(isNew ? Tr::tr("Add a Marker") : Tr::tr("Edit the Marker"));
    m_time->setObjectName("markerTime");
    m_text->setObjectName("markerText");
    m_text->setPlaceholderText(Tr::tr("What was changed, or what happened?"));
    m_reading->setMinimumSize(54 * fontMetrics().horizontalAdvance('0'), 3 * fontMetrics().height());
    m_reading->setAlignment(Qt::AlignTop);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(isNew ? Tr::tr("&Add") : Tr::tr("&Change"), QDialogButtonBox::AcceptRole);
    m_accept->setDefault(true);
    m_time->setEnabled(!marker.rewords);
    if (!isNew && !marker.rewords) {
        connect(buttons->addButton(Tr::tr("&Remove"), QDialogButtonBox::ResetRole), &QPushButton::clicked,
                this, [this] {
                    m_session.markers().remove(m_marker.number);
                    reject();
                });
    }

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 20, 20, 16);
    form->setVerticalSpacing(8);
    form->addRow(Tr::tr("&Note"), m_text);
    form->addRow(Tr::tr("&Time"), m_time);
    form->addRow(QString(), m_reading);
    form->addRow(makeParagraph(Tr::tr("The trace's file is not changed. Arcscope remembers the marker, and a "
                                      "pcapng that you save or export holds it."),
                               TextStyle::Muted));
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &MarkerDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_time, &QLineEdit::textChanged, this, &MarkerDialog::showTime);
    connect(&session.documents(), &DocumentManager::replaced, this, &QDialog::reject);
    showTime();
    m_text->setFocus();
    m_text->selectAll();
}

Timestamp MarkerDialog::typedTime() const
{
    if (m_time->text() == m_offeredTime) // a packet's time has more digits than are shown
        return m_marker.time;
    const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
    return measure::TypedTime::parse(m_time->text()).resolveWithin(snapshot.earliest, snapshot.latest);
}

void MarkerDialog::showTime()
{
    try {
        setMessage(m_reading, dateText(typedTime()));
        m_accept->setEnabled(true);
    } catch (const Error& error) {
        setMessage(m_reading, error.text());
        m_accept->setEnabled(false);
    }
}

void MarkerDialog::accept()
{
    if (!m_accept->isEnabled())
        return;
    if (m_marker.number == 0)
        m_session.markers().addAt(typedTime(), m_text->text());
    else
        m_session.markers().change({m_marker.number, typedTime(), m_text->text(), m_marker.rewords});
    QDialog::accept();
}

} // namespace arcscope::gui
