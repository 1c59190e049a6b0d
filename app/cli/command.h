// What a command of arcscope-cli is. To add one, write its file and enter it in commands.h.
#pragma once

#include <QStringList>

#include <functional>

namespace arcscope::cli {

enum class ExitStatus {
    Done = 0,
    BadNews = 1,  // done, but a verdict failed or a file could only be read in part
    BadInput = 2, // bad usage, or input that cannot be used
    Trouble = 3,  // with a device or a disk
};

// Where a command declares what it takes. Names are as in "-d,--device".
// An Error that a handler throws is shown with the option's name in front.
class Options {
public:
    using Handler = std::function<void(const QString&)>;

    virtual ~Options() = default;

    virtual void flag(const char* names, const QString& help, bool& target) = 0;

    // Given several times, value() takes the last and warns of the others, and values() takes each in turn.
    virtual void value(const char* names, const char* placeholder, const QString& help, Handler handler) = 0;
    virtual void values(const char* names, const char* placeholder, const QString& help, Handler handler) = 0;
    virtual void operand(const char* name, const QString& help, QString& target) = 0;      // required
    virtual void operands(const char* name, const QString& help, QStringList& target) = 0; // at least one

    virtual void makeOptional(const char* operand) = 0;

    void json(bool& target);
};

class Command {
public:
    virtual ~Command() = default;

    virtual const char* name() const = 0;
    virtual QString description() const = 0;
    virtual void declare(Options& options) = 0;

    // Any failure is thrown as an Error, whose kind decides the exit status.
    virtual ExitStatus run() = 0;
};

} // namespace arcscope::cli
