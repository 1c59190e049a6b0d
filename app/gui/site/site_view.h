// The open site: whose it is, its settings, its visits and its nodes. Each change is saved at once.
#pragma once

#include "app/gui/widgets/view.h"
#include "core/site/site.h"

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace arcscope::gui {

class FactList;
class Session;

class SiteView : public View {
    Q_OBJECT

public:
    explicit SiteView(Session& session);

    bool needsTrace() const override { return false; }
    bool needsSite() const override { return true; }
    bool showsTrace() const override { return false; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeDetails();
    void addField(QFormLayout& form, const QString& label, QString site::Site::*member);
    void keepTyping();
    void refresh();

    Session& m_session;
    QString m_folder; // of the site that the fields show
    std::vector<std::pair<QLineEdit*, QString site::Site::*>> m_fields;
    QPlainTextEdit* m_notes;
    FactList* m_settings;
    QPushButton* m_showFolder = nullptr;
};

} // namespace arcscope::gui
