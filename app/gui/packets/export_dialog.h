// Asks which records to export and in what form, then for the file's name, and has the session write it.
#pragma once

#include "core/output/export.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace arcscope::gui {

class Session;

// What the packet list holds, for the dialog to offer.
struct ExportOffer {
    std::optional<std::uint64_t> matching; // rows, once the filter has seen them all
    std::uint64_t selected = 0;
    std::vector<filter::RowRange> selection; // with the hidden rows in between
    QString from;                            // the times of a selection of several rows
    QString to;
    std::vector<decode::NamedField> columns;
};

class ExportDialog : public QDialog {
public:
    static void present(Session& session, ExportOffer offer, QWidget* parent);

    void accept() override;

private:
    enum Scope { All, Matching, Selected, TimeRange };

    ExportDialog(Session& session, ExportOffer offer, QWidget* parent);

    QLayout* makeScopes();
    void showChoice();
    QString timeTest(const QLineEdit& field, const QString& text,
                     const QString& relation) const; // throws an Error
    output::Export request() const;                  // likewise

    Session& m_session;
    ExportOffer m_offer;
    QButtonGroup* m_scopes;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QCheckBox* m_alsoFilter;
    QComboBox* m_format;
    QLabel* m_explanation;
    QLabel* m_problem;
};

} // namespace arcscope::gui
