#include "app/gui/profile/code_panel.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"
#include "core/trace/atomic_file.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace arcscope::gui {

CodePanel::CodePanel(const ProfileDraft& draft, Session& session)
    : m_draft(draft)
    , m_session(session)
    , m_file(new QComboBox)
    , m_code(new QPlainTextEdit)
{
    m_code->setAccessibleName(Tr::tr("Start-up code"));
    m_code->setFont(fixedFont());
    m_code->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_code->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);

    m_file->setAccessibleName(Tr::tr("Source file"));
    m_file->setToolTip(Tr::tr("The start-up code needs no other file. The driver needs all three files."));
    for (const chip::CodeFile file : chip::allCodeFiles)
        m_file->addItem(fileName(file));
    connect(m_file, &QComboBox::currentIndexChanged, this, [this] {
        m_code->clear();
        refresh();
    });

    auto* buttons = new QVBoxLayout;
    buttons->setContentsMargins(4, 10, 12, 10);
    buttons->addWidget(m_file);
    buttons->addWidget(
        makeButton(Tr::tr("Copy"), [this] { QApplication::clipboard()->setText(m_code->toPlainText()); }));
    buttons->addWidget(makeButton(Tr::tr("Save Code…"), [this] { save(); }));
    buttons->addStretch();
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins({});
    row->addWidget(m_code, 1);
    row->addLayout(buttons);

    auto* noCode = new EmptyState;
    noCode->explain(
        {"error", Tr::tr("The profile has errors"), Tr::tr("Fix the errors below to generate its code.")});
    addWidget(noCode);
    addWidget(content);
    connect(&draft, &ProfileDraft::changed, this, &CodePanel::refresh);
    refresh();
}

chip::CodeFile CodePanel::chosenFile() const
{
    return chip::allCodeFiles.at(m_file->currentIndex());
}

void CodePanel::refresh()
{
    const bool valid = m_draft.isValid();
    setCurrentIndex(valid ? 1 : 0);
    const int position = m_code->verticalScrollBar()->value();
    m_code->setPlainText(valid ? generate(chosenFile(), m_draft.profile()) : QString());
    m_code->verticalScrollBar()->setValue(position);
}

void CodePanel::save()
{
    askToSave(
        this, Tr::tr("Save Code"),
        {chosenFile() == chip::CodeFile::Header ? Tr::tr("C header (*.h)") : Tr::tr("C source (*.c)")},
        fileName(chosenFile()), [this](const QString& path) {
            m_session.notices().attempt("save-code", [&] {
                if (path.endsWith(".toml", Qt::CaseInsensitive)) {
                    throw Error(
                        Error::Kind::Input,
                        Tr::tr("%1 is the name of a profile, so the code was not saved there.").arg(path),
                        Tr::tr("End the name with .c or .h."));
                }
                trace::saveFile(path, m_code->toPlainText().toUtf8());
                m_session.notices().post(
                    {Tone::Good, Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path))});
            });
        });
}

} // namespace arcscope::gui
