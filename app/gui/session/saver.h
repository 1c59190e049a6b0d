// Saves or exports for the session, one job at a time, and tells the user how each one ended.
#pragma once

#include "app/gui/session/save_job.h"

#include <functional>
#include <memory>
#include <optional>

namespace arcscope::gui {

class Document;
class Session;

class Saver {
public:
    explicit Saver(Session& session);

    void saveAs(Document& document, const QString& path);
    void exportRecords(const Document& document, output::Export order, std::function<void()> afterwards);
    void cancel();
    void forgetDocument() { m_document = nullptr; } // it is being closed; the job goes on

    bool isBusy() const { return m_job != nullptr; }
    std::optional<double> progress() const;
    void poll();

private:
    bool mayStart();
    void report(const SaveJob& job);

    Session& m_session;
    std::unique_ptr<SaveJob> m_job;
    std::function<void()> m_afterExport;
    Document* m_document = nullptr; // which takes the name of the saved file
};

} // namespace arcscope::gui
