// Sets an environment variable, for the test and the programs that it starts, until the end of the scope.
#pragma once

#include <QByteArray>

#include <ctime>

namespace arcscope::test {

class ScopedVariable {
public:
    // A null value takes the variable away.
    ScopedVariable(const char* name, const QByteArray& value)
        : m_name(name)
        , m_earlier(qgetenv(name))
    {
        set(value);
    }

    ~ScopedVariable() { set(m_earlier); }
    Q_DISABLE_COPY_MOVE(ScopedVariable)

private:
    void set(const QByteArray& value) const
    {
        value.isNull() ? qunsetenv(m_name) : qputenv(m_name, value);
        tzset(); // in case it is TZ
    }

    const char* m_name;
    QByteArray m_earlier;
};

} // namespace arcscope::test
