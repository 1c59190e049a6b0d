// The exception that every layer throws. It reaches the user by one route in each program.
#pragma once

#include <QByteArray>
#include <QString>

#include <exception>

namespace arcscope {

class Error : public std::exception {
public:
    enum class Kind {
        Input,  // bad usage, or a file or value that cannot be used
        Device, // the adapter, or the network behind it
        Disk,   // something could not be written
    };

    // The message says what failed and where; the remedy says what to do. Both are whole sentences.
    Error(Kind kind, QString message, QString remedy = {})
        : m_kind(kind)
        , m_message(std::move(message))
        , m_remedy(std::move(remedy))
        , m_utf8(text().toUtf8())
    {
    }

    Kind kind() const { return m_kind; }
    const QString& message() const { return m_message; }
    const QString& remedy() const { return m_remedy; }
    QString text() const { return m_remedy.isEmpty() ? m_message : m_message + ' ' + m_remedy; }
    const char* what() const noexcept override { return m_utf8.constData(); }

    // The same error, prefixed with its place: "plant.toml:12" or "--rate".
    Error at(const QString& place) const { return {m_kind, place + ": " + m_message, m_remedy}; }

private:
    Kind m_kind;
    QString m_message;
    QString m_remedy;
    QByteArray m_utf8;
};

} // namespace arcscope
