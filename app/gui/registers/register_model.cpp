#include "app/gui/registers/register_model.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::gui {

using chip::Field;
using chip::Register;

namespace {

QString describeAccess(chip::Access access)
{
    switch (access) {
    case chip::Access::Read: return Tr::tr("read");
    case chip::Access::Write: return Tr::tr("write");
    case chip::Access::ReadWrite: break;
    }
    return Tr::tr("read/write");
}

// The column shows hexadecimal, so "18" is read as that too.
std::uint8_t parseRegisterValue(const QString& text)
{
    bool isHex = false;
    const uint value = text.trimmed().toUInt(&isHex, 16);
    return std::uint8_t(typed::integer(isHex ? "0x" + QString::number(value, 16) : text, 0, 255));
}

} // namespace

void RegisterModel::present(RegisterSheet sheet)
{
    const bool hasOtherRows = sheet.registers != m_sheet.registers;
    if (hasOtherRows)
        beginResetModel();
    m_sheet = std::move(sheet);
    if (hasOtherRows)
        endResetModel();
    else if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, Value), index(rowCount() - 1, ColumnCount - 1));
}

const Register& RegisterModel::registerAt(const QModelIndex& index) const
{
    return *m_sheet.registers[index.row()];
}

const Field* RegisterModel::fieldAt(const QModelIndex& index) const
{
    if (index.column() < Bit7)
        return nullptr;
    for (const Field* field : m_sheet.fieldsOf(registerAt(index))) {
        if (field->mask & (0x80 >> (index.column() - Bit7)))
            return field;
    }
    return nullptr;
}

QModelIndex RegisterModel::indexOf(chip::Reg reg, std::uint8_t mask) const
{
    const auto row = std::ranges::find(m_sheet.registers, reg, &Register::id) - m_sheet.registers.begin();
    return index(int(row), Bit7 + std::countl_zero(mask));
}

void RegisterModel::toggle(const QModelIndex& index)
{
    const Field* field = fieldAt(index);
    if (field && field->largest() == 1)
        choose(registerAt(index).id, field->mask, ~m_sheet.values[registerAt(index).id]);
}

int RegisterModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_sheet.registers.size());
}

int RegisterModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RegisterModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return textAt(index);
    if (role == Qt::AccessibleTextRole)
        return descriptionAt(index);
    if (role == Qt::ToolTipRole)
        return plainToolTip(descriptionAt(index));
    if (role == Qt::FontRole && index.column() == Value)
        return fixedFont();
    if (role == Qt::ForegroundRole && (index.column() == Place || index.column() == Access))
        return colour(Tone::Muted);
    return {};
}

QString RegisterModel::textAt(const QModelIndex& index) const
{
    const Register& reg = registerAt(index);
    switch (index.column()) {
    case Place: return reg.place();
    case Title: return reg.title;
    case Access: return describeAccess(reg.access);
    case Value: return m_sheet.unknown[reg.id] == 0xFF ? "–" : hexByte(m_sheet.values[reg.id]);
    default: break;
    }
    const Field* field = fieldAt(index);
    if (!field)
        return {};
    if (!m_sheet.isKnown(reg, *field))
        return field->name;
    const char* between = field->largest() == 1 ? " " : " = ";
    return field->name + between + QString::number(m_sheet.valueOf(reg, *field));
}

QString RegisterModel::descriptionAt(const QModelIndex& index) const
{
    const Register& reg = registerAt(index);
    const Field* field = fieldAt(index);
    if (!field)
        return dotted({textAt(index), index.column() == Value ? m_sheet.remarks[reg.id] : QString()});
    return dotted({textAt(index), field->title, m_sheet.meaningOf(reg, *field), m_sheet.remarkOn(reg, *field),
                   (m_sheet.staged[reg.id] & field->mask) ? Tr::tr("Staged") : QString()});
}

QVariant RegisterModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignVCenter | (section < Bit7 ? Qt::AlignLeft : Qt::AlignHCenter));
    if (role != Qt::DisplayRole)
        return {};
    const QStringList titles{Tr::tr("At"), Tr::tr("Register"), Tr::tr("Access"), Tr::tr("Value")};
    return titles.value(section, Tr::tr("Bit %1").arg(ColumnCount - 1 - section));
}

Qt::ItemFlags RegisterModel::flags(const QModelIndex& index) const
{
    const bool editable = index.column() == Value && registerAt(index).access != chip::Access::Read;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool RegisterModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const Register& reg = registerAt(index);
    try {
        const std::uint8_t bits = parseRegisterValue(value.toString());
        const std::uint8_t ignored = m_sheet.ignored[reg.id];
        choose(reg.id, (bits ^ m_sheet.values[reg.id]) & ~ignored, bits);
        if (bits & ignored)
            Q_EMIT bitsIgnored(reg.id, bits & ignored);
    } catch (const Error& error) {
        Q_EMIT refused(error.at(reg.title).text());
    }
    return false;
}

void RegisterModel::choose(chip::Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    if (const QString reason = m_sheet.whyHeld(reg, mask); !reason.isEmpty())
        Q_EMIT refused(reason);
    else if (mask != 0)
        Q_EMIT bitsChosen(reg, mask, bits);
}

} // namespace arcscope::gui
