// A sheet of registers as a table: a row for each, with its value and a column for each bit.
// A field of several bits lies in the column of its highest.
#pragma once

#include "app/gui/registers/register_sheet.h"

#include <QAbstractTableModel>

namespace arcscope::gui {

class RegisterModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Place, Title, Access, Value, Bit7, ColumnCount = Bit7 + 8 };

    using QAbstractTableModel::QAbstractTableModel;

    void present(RegisterSheet sheet);
    const RegisterSheet& sheet() const { return m_sheet; }

    const chip::Register& registerAt(const QModelIndex& index) const;
    const chip::Field* fieldAt(const QModelIndex& index) const; // null where there is no defined bit
    QModelIndex indexOf(chip::Reg reg, std::uint8_t mask) const;

    // Inverts the field, if it is a single bit that may be edited.
    void toggle(const QModelIndex& index);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    // The model itself changes only with the next sheet.
    void bitsChosen(arcscope::chip::Reg reg, std::uint8_t mask, std::uint8_t bits);
    void bitsIgnored(arcscope::chip::Reg reg, std::uint8_t bits);
    void refused(const QString& reason);

private:
    QString textAt(const QModelIndex& index) const;
    QString descriptionAt(const QModelIndex& index) const;
    void choose(chip::Reg reg, std::uint8_t mask, std::uint8_t bits);

    RegisterSheet m_sheet;
};

} // namespace arcscope::gui
