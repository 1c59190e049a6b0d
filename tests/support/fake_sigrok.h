// Puts a shell script on the PATH in the place of sigrok-cli, until the end of the scope. For --show it
// describes an FX2, in the words of sigrok-cli 0.7.2.
#pragma once

#include "tests/support/environment.h"
#include "tests/support/process.h"

#include <QFile>
#include <QTemporaryDir>

namespace arcscope::test {

class FakeSigrok {
public:
    // The commands run in the folder of path(), and $run counts the captures from 1.
    explicit FakeSigrok(const QByteArray& capturing, const QByteArray& showing = describing(8))
    {
        const QByteArray script = "#!/bin/sh\ncd \"$(dirname \"$0\")\"\n"
                                  "case \"$*\" in *--show*)\n"
            + showing + "\nexit;; esac\necho \"$*\" >> calls\nrun=$(wc -l < calls)\n" + capturing + '\n';
        QFile::setPermissions(writeFile(path("sigrok-cli"), script), QFile::ReadOwner | QFile::ExeOwner);
    }

    static QByteArray describing(int channels)
    {
        QByteArray names;
        for (int i = 0; i < channels; ++i)
            names += " D" + QByteArray::number(i);
        return "cat <<END\nDriver functions:\n    Logic analyzer\nfx2lafw - Saleae Logic with "
            + QByteArray::number(channels) + " channels:" + names + "\nChannel groups:\n    Logic: channels"
            + names
            + "\nSupported configuration options across all channel groups:\n"
              "    samplerate - supported samplerates:\n      20 kHz (current)\n      1 MHz\n      2 MHz\n"
              "      12 MHz\n      24 MHz\n      48 MHz\nEND";
    }

    QString path(const QString& name) const { return m_folder.filePath(name); }

    // The arguments of each capture.
    QStringList calls() const { return QString(readFile(path("calls"))).split('\n', Qt::SkipEmptyParts); }

private:
    QTemporaryDir m_folder;
    ScopedVariable m_path{"PATH", m_folder.path().toUtf8() + ':' + qgetenv("PATH")};
};

} // namespace arcscope::test
