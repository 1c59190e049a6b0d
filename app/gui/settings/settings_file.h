// A file of settings in the user's configuration folder, saved all or nothing. Window's thread only.
//
// QSettings reads it, but does not write it: on a full disk, Qt 6.4 replaces the file with an empty one and
// reports success.
#pragma once

#include <QVariantMap>

namespace arcscope::gui {

class SettingsFile {
public:
    explicit SettingsFile(const QString& name); // "window" is arcscope/window.conf

    const QString& fileName() const { return m_path; }
    QStringList allKeys() const { return m_values.keys(); }
    bool contains(const QString& key) const { return m_values.contains(key); }
    QVariant value(const QString& key, const QVariant& otherwise = {}) const
    {
        return m_values.value(key, otherwise);
    }

    // The entries that are really there, whatever number the file states.
    QList<QVariantMap> array(const QString& key) const;

    void setValue(const QString& key, const QVariant& value);
    void setArray(const QString& key, const QList<QVariantMap>& entries);

    // Throws a disk Error. The changes then hold while the program runs, and the next commit tries again.
    void commit();

protected:
    bool hasChanged() const { return m_hasChanged; }

private:
    void change(const QString& key, const std::optional<QVariant>& value); // nothing removes it

    QString m_path;
    QVariantMap m_values;
    bool m_isReadable = true;
    bool m_hasChanged = false;
};

} // namespace arcscope::gui
