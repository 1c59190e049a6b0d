#include "app/gui/network/names_import.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/names_file.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

namespace arcscope::gui {

namespace {

class EncodingDialog : public QDialog {
public:
    EncodingDialog(Session& session, QWidget* parent, QString fileName, QByteArray bytes);

private:
    struct Preview {
        trace::NodeNames names;
        QStringList notes;
    };

    void startPreview();
    void present(const Preview& preview);

    Session& m_session;
    QString m_fileName;
    QByteArray m_bytes;
    trace::NodeNames m_names;
    Job m_reading;
    QComboBox* m_encoding = new QComboBox;
    QTreeWidget* m_table = new QTreeWidget;
    QLabel* m_remark = makeParagraph({});
    QPushButton* m_import = nullptr;
};

EncodingDialog::EncodingDialog(Session& session, QWidget* parent, QString fileName, QByteArray bytes)
    : QDialog(parent)
    , m_session(session)
    , m_fileName(std::move(fileName))
    , m_bytes(std::move(bytes))
{
    setWindowTitle(Tr::tr("Import Names"));
    setAttribute(Qt::WA_DeleteOnClose);

    const text::Encoding* suggested = text::namedEncoding() ? text::namedEncoding() : &text::encodingOfUser();
    for (const text::Encoding& encoding : text::allEncodings())
        m_encoding->addItem(encoding.title());
    m_encoding->setCurrentText(suggested->title());
    m_encoding->setAccessibleName(Tr::tr("Encoding"));

    m_table->setAccessibleName(Tr::tr("Preview"));
    m_table->setHeaderLabels({Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Segment")});
    m_table->setRootIsDecorated(false);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    m_table->header()->setStretchLastSection(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(Tr::tr("Import"), QDialogButtonBox::AcceptRole);
    m_import->setDefault(true);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 16, 20, 16);
    form->addRow(makeParagraph(
        Tr::tr("%1 does not say how its text is encoded. Choose the encoding in which the names look right.")
            .arg(printable(m_fileName))));
    form->addRow(Tr::tr("&Encoding"), m_encoding);
    form->addRow(m_table);
    form->addRow(m_remark);
    form->addRow(buttons);
    resize(32 * fontMetrics().height(), 24 * fontMetrics().height());

    connect(m_encoding, &QComboBox::currentIndexChanged, this, &EncodingDialog::startPreview);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&session.documents(), &DocumentManager::replaced, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { m_session.labels().takeImported(m_names); });
    startPreview();
}

void EncodingDialog::startPreview()
{
    const text::Encoding* encoding = &text::allEncodings()[std::size_t(m_encoding->currentIndex())];
    const auto read = [bytes = m_bytes, fileName = m_fileName, encoding] {
        Preview preview;
        preview.names = analysis::parseNames(bytes, fileName, encoding,
                                             [&](const QString& note) { preview.notes << note; });
        return preview;
    };
    m_import->setEnabled(false);
    m_reading.cancel();
    m_reading = m_session.jobs().start(
        this, read, [this](const Preview& preview) { present(preview); },
        [this](const Error& error) { present({.notes = {error.text()}}); });
}

void EncodingDialog::present(const Preview& preview)
{
    m_names = preview.names;
    m_table->clear();
    for (const arcnet::NodeId id : m_names.labelled().ids()) {
        m_table->addTopLevelItem(new QTreeWidgetItem(
            {id.toString(), printable(m_names.name(id)), printable(m_names.segment(id))}));
    }
    setMessage(m_remark, preview.notes.join(' '));
    m_remark->setVisible(!preview.notes.isEmpty());
    m_import->setEnabled(!m_names.empty());
}

} // namespace

void askToImportNames(Session& session, QWidget* parent)
{
    askToOpen(
        parent, Tr::tr("Import Names"), {Tr::tr("Tables (*.csv *.tsv *.txt)")},
        [&session, parent](const QString& path) {
            session.labels().importFile(
                path, [&session, parent = QPointer(parent), path](const QByteArray& bytes) {
                    if (parent)
                        (new EncodingDialog(session, parent, QFileInfo(path).fileName(), bytes))->open();
                });
        });
}

} // namespace arcscope::gui
