#include "app/gui/recording/recording_dialog.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/file_system.h"
#include "core/trace/capture_folder.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

namespace {

// Exactly, and in the largest unit that allows it, so that the form reads back what it was given.
QString inUnits(std::optional<qint64> amount, std::initializer_list<std::pair<qint64, const char*>> units)
{
    for (const auto& [size, name] : units) {
        if (amount && *amount % size == 0)
            return (QString::number(*amount / size) + ' ' + name).trimmed();
    }
    return {};
}

QString asTyped(std::optional<Duration> time)
{
    constexpr qint64 second = 1'000'000'000;
    return inUnits(time ? std::optional(time->count()) : std::nullopt,
                   {{3600 * second, "h"}, {60 * second, "min"}, {second, "s"}, {1'000'000, "ms"}, {1, "ns"}});
}

QString sizeAsTyped(std::optional<qint64> bytes)
{
    return inUnits(bytes,
                   {{1'000'000'000, "GB"}, {1'000'000, "MB"}, {1 << 20, "MiB"}, {1000, "kB"}, {1, "B"}});
}

QString countAsTyped(std::optional<qint64> count)
{
    return inUnits(count, {{1, ""}});
}

template <typename Parse>
auto valueIn(const QLineEdit* field, Parse parse) -> std::optional<decltype(parse(QString()))>
{
    if (field->text().trimmed().isEmpty() || !field->isEnabled())
        return std::nullopt;
    try {
        return parse(field->text());
    } catch (const Error& error) {
        throw error.at(field->accessibleName());
    }
}

QString whatIsKept(const recording::Plan& plan)
{
    QStringList sentences;
    if (const auto& trigger = plan.trigger) {
        sentences
            << Tr::tr(
                   "Packets are kept only from %1 before a match until %2 after it. Events are always kept.")
                   .arg(describe(trigger->before), describe(trigger->after));
    }
    if (const recording::Rotation& rotation = plan.rotation; rotation.files && rotation.bytes) {
        const double bytes = std::min(double(*rotation.files) * double(*rotation.bytes), 1e18);
        sentences << Tr::tr("The oldest file is deleted to stay within %1.")
                         .arg(recording::describeSize(std::uint64_t(bytes)));
    } else if (rotation.files) {
        sentences
            << Tr::tr("The oldest file is deleted whenever there are more than %1.").arg(*rotation.files);
    }
    return sentences.isEmpty() ? Tr::tr("Everything is kept.") : sentences.join(' ');
}

} // namespace

RecordingDialog::RecordingDialog(const RecordingOptions& options, filter::NameSource nodes,
                                 messages::Description description, QWidget* parent)
    : QDialog(parent)
    , m_options(options)
    , m_nodes(std::move(nodes))
    , m_description(std::move(description))
    , m_form(new QFormLayout)
    , m_outcome(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Recording Options"));
    addFiles();
    addTrigger();
    addEnding();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setObjectName("accept");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_outcome->setMinimumSize(80 * fontMetrics().averageCharWidth(), 3 * fontMetrics().lineSpacing());

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 8, 20, 16);
    page->addLayout(m_form);
    page->addWidget(m_outcome, 1);
    page->addWidget(buttons);

    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textChanged, this, &RecordingDialog::readForm);
    connect(m_keepAwake, &QCheckBox::toggled, this, &RecordingDialog::readForm);
    readForm();
}

QLineEdit* RecordingDialog::addField(const char* name, const QString& label, const QString& whenEmpty,
                                     const QString& text)
{
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setAccessibleName(QString(label).remove('&'));
    field->setPlaceholderText(whenEmpty);
    m_form->addRow(label, field);
    return field;
}

void RecordingDialog::addHeading(const QString& text)
{
    QLabel* heading = makeLabel(text, TextStyle::Heading);
    heading->setContentsMargins(0, 8, 0, 0);
    m_form->addRow(heading);
}

void RecordingDialog::addFiles()
{
    addHeading(Tr::tr("Files"));
    m_folder = new QLineEdit(QDir::toNativeSeparators(m_options.folder));
    m_folder->setObjectName("folder");
    m_folder->setAccessibleName(Tr::tr("Folder"));
    m_folder->setPlaceholderText(Tr::tr("The captures folder"));
    m_folder->setToolTip(plainToolTip(QDir::toNativeSeparators(trace::captureFolder())));
    auto* choose = new QPushButton(Tr::tr("C&hoose…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, &RecordingDialog::chooseFolder);
    auto* row = new QHBoxLayout;
    row->addWidget(m_folder, 1);
    row->addWidget(choose);
    auto* label = new QLabel(Tr::tr("&Folder"));
    label->setBuddy(m_folder);
    m_form->addRow(label, row);

    const recording::Rotation& rotation = m_options.plan.rotation;
    m_fileSize = addField("fileSize", Tr::tr("New file at a &size of"),
                          Tr::tr("No limit; for example 100 MB"), sizeAsTyped(rotation.bytes));
    m_filePeriod = addField("filePeriod", Tr::tr("New file &every"), Tr::tr("No limit; for example 1 h"),
                            asTyped(rotation.period));
    m_fileCount =
        addField("fileCount", Tr::tr("Files to &keep"), Tr::tr("All"), countAsTyped(rotation.files));
}

void RecordingDialog::addTrigger()
{
    addHeading(Tr::tr("Trigger"));
    const recording::Trigger trigger = m_options.plan.trigger.value_or(recording::Trigger());
    m_trigger = new QComboBox;
    m_trigger->setObjectName("trigger");
    m_trigger->setEditable(true);
    m_trigger->setInsertPolicy(QComboBox::NoInsert);
    m_trigger->setCompleter(nullptr);
    // The level leaves out the adapter's own joining, which would spend a trigger as the capture starts.
    m_trigger->addItems({"", R"(event.kind == "reconfiguration" && event.level == warning)",
                         R"(event.kind == "node-left")", R"(event.kind == "marker")", "bacapp.error_code",
                         "damage"});
    m_trigger->setEditText(trigger.filter.text());
    m_trigger->lineEdit()->setPlaceholderText(Tr::tr("None; type a filter, or pick one"));
    m_trigger->lineEdit()->setAccessibleName(Tr::tr("Trigger"));
    m_form->addRow(Tr::tr("&Trigger on"), m_trigger);

    m_lateMessages = addField("lateMessages", Tr::tr("Or a &late or missing message"),
                              Tr::tr("None; its name, or any"), trigger.lateMessages.join(", "));

    const QString usual = asTyped(recording::Trigger::usualSpan);
    m_before = addField("before", Tr::tr("Keep &before"), usual, asTyped(trigger.before));
    m_after = addField("after", Tr::tr("Keep &after"), usual, asTyped(trigger.after));
}

void RecordingDialog::addEnding()
{
    addHeading(Tr::tr("Stop automatically after"));
    const auto& trigger = m_options.plan.trigger;
    m_duration = addField("duration", Tr::tr("T&ime"), Tr::tr("No limit; for example 7 d"),
                          asTyped(m_options.stop.duration));
    m_packets = addField("packets", Tr::tr("&Packets", "how many"), Tr::tr("No limit"),
                         countAsTyped(m_options.stop.packets));
    m_triggerCount = addField("triggerCount", Tr::tr("T&riggers"), Tr::tr("No limit"),
                              countAsTyped(trigger ? trigger->count : std::nullopt));
    m_keepAwake = new QCheckBox(Tr::tr("Keep the PC a&wake until then"));
    m_keepAwake->setChecked(m_options.plan.keepAwake);
    m_form->addRow(QString(), m_keepAwake);
}

void RecordingDialog::chooseFolder()
{
    auto* dialog = new QFileDialog(this, Tr::tr("Record To"), m_options.folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    connect(dialog, &QFileDialog::fileSelected, m_folder, &QLineEdit::setText);
    dialog->open();
}

void RecordingDialog::readForm()
{
    const auto isFilled = [](const QLineEdit* field) { return !field->text().trimmed().isEmpty(); };
    m_fileCount->setEnabled(isFilled(m_fileSize) || isFilled(m_filePeriod));
    for (QLineEdit* field : {m_before, m_after, m_triggerCount})
        field->setEnabled(isFilled(m_trigger->lineEdit()) || isFilled(m_lateMessages));

    QString problem;
    try {
        m_options = typedOptions();
    } catch (const Error& error) {
        problem = error.text();
    }
    setMessage(m_outcome, problem.isEmpty() ? whatIsKept(m_options.plan) : problem);
    QPalette colours = m_outcome->palette();
    colours.setColor(QPalette::WindowText, colour(problem.isEmpty() ? Tone::Plain : Tone::Error));
    m_outcome->setPalette(colours);
    m_accept->setEnabled(problem.isEmpty());
}

RecordingOptions RecordingDialog::typedOptions() const
{
    const auto existingFolder = [](QString text) {
        text = QDir::fromNativeSeparators(text.trimmed());
        const QString folder = platform::withHomeExpanded(text);
        if (!platform::isFolder(folder))
            throw Error(Error::Kind::Input, Tr::tr("There is no folder %1.").arg(text));
        return platform::absolutePath(folder);
    };
    const auto triggerFilter = [&](const QString& text) {
        return recording::parseTriggerFilter(text, m_nodes, m_description);
    };
    const auto lateMessages = [&](const QString& text) {
        return recording::parseLateMessages(text, m_description);
    };
    const auto packetCount = [](const QString& text) { return typed::integer(text, 1, 1'000'000'000'000); };

    RecordingOptions options{.folder = valueIn(m_folder, existingFolder).value_or(QString())};
    options.plan.rotation = {valueIn(m_fileSize, recording::parseFileSize),
                             valueIn(m_filePeriod, recording::parseFilePeriod),
                             valueIn(m_fileCount, recording::parseFileCount)};
    const auto filter = valueIn(m_trigger->lineEdit(), triggerFilter);
    if (const auto late = valueIn(m_lateMessages, lateMessages); filter || late) {
        constexpr Duration usual = recording::Trigger::usualSpan;
        options.plan.trigger = {filter.value_or(filter::Filter()),
                                valueIn(m_before, typed::duration).value_or(usual),
                                valueIn(m_after, typed::duration).value_or(usual),
                                valueIn(m_triggerCount, recording::parseTriggerCount)};
        options.plan.trigger->lateMessages = late.value_or(QStringList());
    }
    options.plan.keepAwake = m_keepAwake->isChecked();
    options.stop = {valueIn(m_duration, typed::duration), valueIn(m_packets, packetCount)};
    return options;
}

} // namespace arcscope::gui
