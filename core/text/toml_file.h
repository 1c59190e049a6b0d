// Reads TOML files that people type. Any usual encoding will do, letter case in keys does not matter, and
// quotes around a value are optional, as is a title line. Every value is text, for a function of typed.h to
// read. Each failure is an input Error that names the file and the line.
#pragma once

#include "core/base/error.h"

#include <QStringList>

#include <map>
#include <optional>
#include <type_traits>
#include <vector>

namespace arcscope {

class TomlTable {
public:
    using Pairs = std::vector<std::pair<QString, QString>>; // keys and values

    static TomlTable load(const QString& path);
    static TomlTable parse(const QByteArray& bytes, const QString& fileName);

    // What someone typed into a form that has a file's keys. Blank values are left out.
    static TomlTable ofForm(const Pairs& pairs);

    // Gives the file's format number, and refuses a later one than `known`. Call it first, since a newer file
    // may have keys that are unknown here.
    std::optional<qint64> checkFormat(qint64 known, const QString& key = "format") const;

    // Refuses the first key that is not one of these, naming the nearest that is.
    void allowOnly(const QStringList& keys) const;

    bool has(const QString& key) const { return find(key) != nullptr; }

    // The key's one value, as read by a function that takes a QString and may throw an Error.
    template <typename Read>
    auto get(const QString& key, const Read& read) const
        -> std::optional<std::decay_t<std::invoke_result_t<Read, QString>>>
    {
        if (!has(key))
            return std::nullopt;
        return readAt(key, single(key), read);
    }

    // The same for a key that must be there. The example shows a value in the message.
    template <typename Read>
    auto require(const QString& key, const Read& read, const QString& example) const
    {
        if (!has(key))
            refuseMissing(key, example);
        return readAt(key, single(key), read);
    }

    // Each value of a list. A single value counts as a list of one.
    template <typename Read>
    auto list(const QString& key, const Read& read) const
    {
        std::vector<std::decay_t<std::invoke_result_t<Read, QString>>> values;
        for (const QString& item : items(key))
            values.push_back(readAt(key, item, read));
        return values;
    }

    QString text(const QString& key) const { return has(key) ? single(key) : QString(); }

    // Each [[key]] in the order written. A lone [key] counts as one.
    std::vector<TomlTable> tables(const QString& key) const;

    // The entries of key = { 0 = "no", 1 = "yes" }, or of the same as text: "0 = no, 1 = yes".
    Pairs pairs(const QString& key) const;

    // The comments above the table and on its lines, each with its #.
    const QStringList& comments() const { return m_comments; }

    // Throws at the key's line, or at the table's when it lacks the key.
    [[noreturn]] void refuse(const QString& key, const QString& message, const QString& remedy = {}) const;

private:
    friend class TomlConverter;

    struct Entry {
        QString key; // as written
        int line = 0;
        bool isList = false;
        QStringList values;
        std::vector<TomlTable> tables;
    };

    template <typename Read>
    auto readAt(const QString& key, const QString& value, const Read& read) const
    {
        try {
            return read(value);
        } catch (const Error& error) {
            refuse(key, key + ": " + error.message(), error.remedy());
        }
    }

    void addComments(const QString& strictText);
    void listTables(std::map<int, TomlTable*>& byLine);
    void checkTitle(const QStringList& keys) const;
    const Entry* find(const QString& key) const;
    QString single(const QString& key) const;
    QStringList items(const QString& key) const;
    [[noreturn]] void refuseMissing(const QString& key, const QString& example) const;

    QString m_fileName;
    QString m_name; // empty at the top of the file
    int m_line = 1;
    QString m_title;
    int m_titleLine = 0;
    QStringList m_comments;
    std::vector<Entry> m_entries; // in the order written
};

// In quotes, with escapes.
QString tomlString(const QString& text);

} // namespace arcscope
