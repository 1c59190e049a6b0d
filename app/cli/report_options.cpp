#include "app/cli/report_options.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/file_system.h"
#include "core/trace/atomic_file.h"

#include <QFileInfo>

namespace arcscope::cli {

void ReportOptions::declare(Options& options)
{
    const auto detail = [&](const char* name, const char* placeholder, const QString& help,
                            const Options::Handler& set) {
        options.value(name, placeholder, help, [this, set](const QString& text) {
            m_hasDetails = true;
            set(text);
        });
    };
    options.value("--report", "FILE.html", Tr::tr("Also write a report, as one self-contained file"),
                  [this](const QString& text) { m_path = text; });
    detail("--technician", "NAME", Tr::tr("Who signs the report"),
           [this](const QString& text) { m_details.technician = text; });
    detail("--logo", "FILE", Tr::tr("A PNG or JPEG picture for the report's first page"),
           [this](const QString& text) {
               m_logoPath = text;
               m_details.logo = analysis::loadLogo(text);
           });
    detail("--paper", "a4|letter", Tr::tr("The paper that the report is printed on"),
           [this](const QString& text) {
               m_details.paper = analysis::Paper(typed::choice(text, {"a4", "letter"}));
           });
}

void ReportOptions::declareSections(Options& options)
{
    QStringList keywords;
    for (const analysis::Section section : analysis::allSections)
        keywords << keyword(section);
    options.values(
        "--leave-out", "SECTION", Tr::tr("Leave sections out of the report: %1").arg(keywords.join(", ")),
        [this, keywords](const QString& text) {
            m_hasDetails = true;
            for (const QString& word : text.split(',', Qt::SkipEmptyParts))
                m_details.leftOut.insert(analysis::allSections[typed::choice(word.trimmed(), keywords)]);
        });
}

void ReportOptions::check(const trace::InputFiles& inputs, const QString& otherOutput) const
{
    if (!isWanted() && m_hasDetails)
        throw Error(Error::Kind::Input, Tr::tr("The options for a report need --report FILE.html."));
    if (!isWanted())
        return;
    const QString suffix = QFileInfo(m_path).suffix().toLower();
    if (m_path == "-" || QStringList{"pdf", "pcap", "pcapng", "cap", "csv", "json"}.contains(suffix)
        || (!otherOutput.isEmpty()
            && platform::absolutePath(m_path) == platform::absolutePath(otherOutput))) {
        throw Error(
            Error::Kind::Input, Tr::tr("The report is an HTML file, and cannot be %1.").arg(m_path),
            Tr::tr("Give it a name of its own that ends in .html. The window can also save it as PDF."));
    }
    if (!platform::File::isStream(m_path, platform::File::Access::Write))
        const trace::AtomicFile trial(m_path, trace::Content::Other, withLogo(inputs));
}

analysis::ReportDetails ReportOptions::details(const SiteOptions& site, const QString& tracePath) const
{
    analysis::ReportDetails details = m_details;
    details.subject = tracePath == "-" ? QString() : QFileInfo(tracePath).fileName();
    if (site.site)
        site.site->fillIn(details);
    return details;
}

void ReportOptions::write(const QString& html, const trace::InputFiles& inputs) const
{
    trace::saveFile(m_path, html.toUtf8(), withLogo(inputs));
}

trace::InputFiles ReportOptions::withLogo(trace::InputFiles inputs) const
{
    return inputs.add(trace::InputFiles::Role::Logo, m_logoPath);
}

} // namespace arcscope::cli
