#include "app/cli/manual_page.h"

#include "app/cli/commands.h"
#include "core/base/version.h"

#include "app/cli/encoding_option.h"
#include <QStringList>

namespace arcscope::cli {

namespace {

// The leading \& keeps a line that starts with a full stop from being a request.
QString asRoff(QString text)
{
    return "\\&" + text.replace('\\', "\\e").replace('-', "\\-").replace('\n', "\n.br\n\\&");
}

class RoffOptions : public Options {
public:
    QStringList operandNames;
    QStringList lines;

    void flag(const char* names, const QString& help, bool& /*target*/) override { add(names, "", help); }

    void value(const char* names, const char* placeholder, const QString& help, Handler /*handler*/) override
    {
        add(names, placeholder, help);
    }

    void values(const char* names, const char* placeholder, const QString& help, Handler /*handler*/) override
    {
        add(names, placeholder, help);
    }

    void operand(const char* name, const QString& help, QString& /*target*/) override
    {
        operandNames << name;
        add(name, "", help);
    }

    void operands(const char* name, const QString& help, QStringList& /*target*/) override
    {
        operandNames << QString(name) + "...";
        add(name, "", help);
    }

    void makeOptional(const char* operand) override
    {
        for (QString& name : operandNames) {
            if (name.startsWith(QLatin1String(operand)))
                name = '[' + name + ']';
        }
    }

private:
    void add(const char* names, const char* placeholder, const QString& help)
    {
        lines << ".TP"
              << QString("\\fB%1\\fR \\fI%2\\fR").arg(asRoff(QString(names).replace(",", ", ")), placeholder)
              << asRoff(help);
    }
};

} // namespace

QString manualPage(const QString& description, const QString& exitStatuses)
{
    QStringList page{QString(R"(.TH ARCSCOPE-CLI 1 "" "Arcscope %1")").arg(version()),
                     ".SH NAME",
                     R"(arcscope\-cli \- capture, read and diagnose ARCNET traffic)",
                     ".SH SYNOPSIS",
                     R"(\fBarcscope\-cli\fR \fICOMMAND\fR [\fIOPTION\fR]...)",
                     ".SH DESCRIPTION",
                     asRoff(description),
                     ".SH COMMANDS"};
    for (const auto make : commandMakers) {
        const std::unique_ptr<Command> command = make();
        RoffOptions options;
        command->declare(options);
        declareEncoding(options);
        page << ".SS " + asRoff((QStringList(command->name()) + options.operandNames).join(' '))
             << asRoff(command->description()) << options.lines;
    }
    page << ".SH EXIT STATUS" << asRoff(exitStatuses) << ".SH SEE ALSO"
         << R"(\fBarcscope\fR(1), \fBtshark\fR(1). The whole manual is under Help in \fBarcscope\fR.)";
    return page.join('\n');
}

} // namespace arcscope::cli
