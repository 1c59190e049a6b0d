#include "app/gui/messages/description_dialog.h"

#include "app/gui/messages/description_menu.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/messages/description_edits.h"
#include "core/messages/description_file.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

namespace {

// Its label, and what stands in its field while that is empty.
std::pair<QString, QString> wordsFor(const QString& key)
{
    const std::map<QString, std::pair<QString, QString>> words{
        {"name", {Tr::tr("Name"), {}}},
        {"from", {Tr::tr("From node"), Tr::tr("Any")}},
        {"to", {Tr::tr("To node"), Tr::tr("Any")}},
        {"starts", {Tr::tr("Starts with"), Tr::tr("Any")}},
        {"length", {Tr::tr("Length"), Tr::tr("Any")}},
        {"period", {Tr::tr("Period"), Tr::tr("Not supervised")}},
        {"tolerance", {Tr::tr("Tolerance"), Tr::tr("Automatic")}},
        {"offset", {Tr::tr("Offset"), {}}},
        {"type", {Tr::tr("Type"), {}}},
        {"bits", {Tr::tr("Bits"), Tr::tr("All; or 3, or 4-6")}},
        {"scale", {Tr::tr("Scale"), "1"}},
        {"bias", {Tr::tr("Bias"), "0"}},
        {"unit", {Tr::tr("Unit"), {}}},
        {"min", {Tr::tr("Minimum"), {}}},
        {"max", {Tr::tr("Maximum"), {}}},
        {"values", {Tr::tr("Named values"), Tr::tr("0 = off, 1 = on")}},
        {"role", {Tr::tr("Role"), {}}},
        {"checks_from", {Tr::tr("Checksum starts at offset"), "0"}},
    };
    return words.at(key);
}

QStringList choicesFor(const QString& key)
{
    QStringList choices = key == "role" ? QStringList{QString()} + messages::roleKeywords() : QStringList();
    for (const messages::NumberType& type :
         key == "type" ? messages::NumberType::all() : std::vector<messages::NumberType>())
        choices << type.keyword();
    return choices;
}

TomlTable::Pairs typedIn(const std::vector<std::pair<QString, QWidget*>>& fields)
{
    TomlTable::Pairs pairs;
    for (const auto& [key, field] : fields) {
        const auto* box = qobject_cast<QComboBox*>(field);
        pairs.emplace_back(key,
                           (box ? box->currentText() : static_cast<QLineEdit*>(field)->text()).trimmed());
    }
    return pairs;
}

} // namespace

DescriptionDialog::DescriptionDialog(Session& session, Subject subject, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_subject(std::move(subject))
    , m_outcome(makeParagraph({}))
{
    setAttribute(Qt::WA_DeleteOnClose);
    const messages::Message& message = m_subject.message;
    setWindowTitle(m_subject.signal ? Tr::tr("Describe a Signal") : Tr::tr("Describe a Message"));
    auto* forms = new QHBoxLayout;
    forms->setSpacing(24);
    if (message.name.isEmpty() || !m_subject.signal)
        forms->addLayout(makeForm(message.name.isEmpty() ? Tr::tr("New message") : Tr::tr("Message"),
                                  keysOf(message), m_messageFields));
    if (m_subject.signal) {
        forms->addLayout(makeForm(message.name.isEmpty() ? Tr::tr("Its first signal")
                                                         : Tr::tr("Signal of %1").arg(message.name),
                                  keysOf(*m_subject.signal), m_signalFields));
    }
    m_outcome->setAlignment(Qt::AlignTop);
    m_outcome->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_save = buttons->addButton(session.messages().isUsersOwn() ? Tr::tr("Save") : Tr::tr("Save As…"),
                                QDialogButtonBox::AcceptRole);
    auto* column = new QVBoxLayout(this);
    column->addLayout(forms);
    column->addWidget(m_outcome, 1);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    (m_messageFields.empty() ? m_signalFields : m_messageFields).front().second->setFocus();
    check();
}

QLayout* DescriptionDialog::makeForm(const QString& title, const TomlTable::Pairs& keys, Fields& fields)
{
    auto* form = new QFormLayout;
    form->setSpacing(6);
    form->addRow(makeLabel(title, TextStyle::Heading));
    for (const auto& [key, value] : keys) {
        const auto [label, whenEmpty] = wordsFor(key);
        QWidget* field = nullptr;
        if (const QStringList choices = choicesFor(key); !choices.isEmpty()) {
            auto* box = new QComboBox;
            box->addItems(choices);
            box->setCurrentText(value);
            connect(box, &QComboBox::currentIndexChanged, this, &DescriptionDialog::check);
            field = box;
        } else {
            auto* edit = new QLineEdit(value);
            edit->setPlaceholderText(whenEmpty);
            connect(edit, &QLineEdit::textChanged, this, &DescriptionDialog::check);
            field = edit;
        }
        if (key == "starts")
            field->setFont(fixedFont());
        field->setObjectName((&fields == &m_messageFields ? "message-" : "signal-") + key);
        field->setAccessibleName(label);
        field->setMinimumWidth(32 * fontMetrics().horizontalAdvance('0'));
        form->addRow(label, field);
        fields.emplace_back(key, field);
    }
    return form;
}

// Of a field, or of a message with all of its fields.
std::pair<QString, QString> DescriptionDialog::renaming() const
{
    if (m_subject.message.name.isEmpty() || m_subject.isNewSignal)
        return {};
    if (!m_subject.signal)
        return {m_subject.message.name, messageName()};
    return {messageName() + '.' + m_subject.signal->name,
            messageName() + '.' + typedIn(m_signalFields).front().second};
}

QString DescriptionDialog::messageName() const
{
    return m_messageFields.empty() ? m_subject.message.name : typedIn(m_messageFields).front().second;
}

messages::Description DescriptionDialog::applyTo(const messages::Description& description) const
{
    messages::Description changed = m_messageFields.empty()
        ? description
        : withMessage(description, m_subject.message.name, typedIn(m_messageFields));
    if (!m_subject.signal)
        return changed;
    return withSignal(changed, messageName(), m_subject.isNewSignal ? QString() : m_subject.signal->name,
                      typedIn(m_signalFields));
}

void DescriptionDialog::check()
{
    const QString signalName = m_subject.signal ? typedIn(m_signalFields).front().second : QString();
    m_save->setEnabled(false);
    if (messageName().isEmpty())
        return say(Tr::tr("Give the message a name, such as drive."), false);
    if (m_subject.signal && signalName.isEmpty())
        return say(Tr::tr("Give the signal a name, such as oil_pressure."), false);
    try {
        const messages::Description changed = applyTo(m_session.messages().description());
        const messages::Signal* signal = changed.named(messageName())->signalNamed(signalName);
        const std::optional<messages::Raw> raw = signal ? signal->rawIn(m_subject.latest) : std::nullopt;
        QString outcome;
        if (raw) {
            outcome = Tr::tr("In the latest packet, %1 is %2.")
                          .arg(messageName() + '.' + signalName, signal->text(*raw));
            if (signal->checksum && *raw != signal->expectedIn(m_subject.latest))
                outcome += ' '
                    + Tr::tr("With this checksum, the value should be %1.")
                          .arg(signal->numberText(signal->expectedIn(m_subject.latest)));
        }
        say(outcome, false);
        m_save->setEnabled(true);
    } catch (const Error& error) {
        say(error.text(), true);
    }
}

void DescriptionDialog::say(const QString& text, bool isProblem)
{
    setMessage(m_outcome, text);
    QPalette colours = m_outcome->palette();
    colours.setColor(QPalette::WindowText, colour(isProblem ? Tone::Error : Tone::Plain));
    m_outcome->setPalette(colours);
}

void DescriptionDialog::accept()
{
    if (m_save->isEnabled())
        withDescriptionPath(m_session, this, [this](const QString& path) { saveIn(path); });
}

void DescriptionDialog::saveIn(const QString& path)
{
    try {
        m_session.messages().save(
            path, [this](const messages::Description& now) { return applyTo(now); }, renaming());
        QDialog::accept();
    } catch (const Error& error) {
        say(error.text(), true);
    }
}

} // namespace arcscope::gui
