#include "app/gui/registers/register_grid.h"

#include "app/gui/registers/register_model.h"
#include "app/gui/theme/icons.h"
#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace arcscope::gui {

namespace {

// A field that is not 0 is filled. One that has just changed has a heavy frame, and a staged one a dashed.
// A bit with a mark has its colour, and its sign in the corner.
class FieldDelegate : public QStyledItemDelegate {
public:
    FieldDelegate(const RegisterModel& model, QObject* parent)
        : QStyledItemDelegate(parent)
        , m_model(model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const chip::Field* field = m_model.fieldAt(index);
        if (!field)
            return QStyledItemDelegate::paint(painter, option, index);
        const RegisterSheet& sheet = m_model.sheet();
        const auto isIn = [&](const chip::RegisterValues& bits) {
            return (bits[m_model.registerAt(index).id] & field->mask) != 0;
        };
        QPen frame(ruleColour());
        QBrush fill = isIn(sheet.values) ? wash(Tone::Accent) : QBrush();
        QColor ink = colour(isIn(sheet.values) ? Tone::Plain : Tone::Muted);
        const chip::BitMark* mark = sheet.markOf(m_model.registerAt(index), *field);
        const Tone verdict = mark && mark->isNormal ? Tone::Good : Tone::Warning;
        if (mark && isIn(sheet.values))
            fill = wash(verdict);
        if (isIn(sheet.staged))
            frame = QPen(colour(Tone::Warning), 2, Qt::DotLine);
        else if (isIn(sheet.lit))
            frame = QPen(colour(Tone::Accent), 2);
        if (option.state.testFlag(QStyle::State_Selected)) {
            fill = option.palette.highlight();
            ink = option.palette.color(QPalette::HighlightedText);
        }

        QFont font = option.font;
        font.setPointSizeF(0.85 * font.pointSizeF());
        const QRectF box = QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5);
        const QString text = index.data().toString();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(frame);
        painter->setBrush(fill);
        painter->drawRoundedRect(box, 3, 3);
        painter->setPen(ink);
        painter->setFont(font);
        painter->drawText(box, Qt::AlignCenter,
                          QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, box.width() - 2));
        if (mark) {
            const int size = option.rect.height() * 2 / 5;
            const QRect corner(option.rect.right() - size + 1, option.rect.top(), size, size);
            painter->setPen(Qt::NoPen);
            painter->setBrush(option.palette.base());
            painter->drawEllipse(corner);
            signOf(verdict).paint(painter, corner);
        }
        painter->restore();
    }

    // A refresh must not write over what is being typed, and an editor that was only opened changes nothing.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (!static_cast<QLineEdit*>(editor)->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        if (static_cast<QLineEdit*>(editor)->isModified())
            QStyledItemDelegate::setModelData(editor, model, index);
    }

private:
    const RegisterModel& m_model;
};

} // namespace

RegisterGrid::RegisterGrid(RegisterModel& model)
    : m_model(model)
{
    setAccessibleName(Tr::tr("Registers"));
    setAccessibleDescription(Tr::tr("Space inverts a bit. A register's value can be typed over."));
    setModel(&model);
    setItemDelegate(new FieldDelegate(model, this));
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (int column = 0; column < RegisterModel::Bit7; ++column)
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);

    connect(this, &QTableView::doubleClicked, &model, &RegisterModel::toggle);
    connect(&model, &RegisterModel::dataChanged, this, &RegisterGrid::spanFields);
    connect(&model, &RegisterModel::modelReset, this, &RegisterGrid::spanFields);
}

int RegisterGrid::fullHeight() const
{
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 4;
}

void RegisterGrid::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && currentIndex().isValid())
        m_model.toggle(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

// Which fields a register has can depend on the value of another.
void RegisterGrid::spanFields()
{
    clearSpans();
    const RegisterSheet& sheet = m_model.sheet();
    for (const chip::Register* reg : sheet.registers) {
        for (const chip::Field* field : sheet.fieldsOf(*reg)) {
            const QModelIndex first = m_model.indexOf(reg->id, field->mask);
            if (field->largest() > 1)
                setSpan(first.row(), first.column(), 1, std::popcount(field->mask));
        }
    }
}

} // namespace arcscope::gui
