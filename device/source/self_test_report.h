// What a self-test found out about the assumptions that a driver makes.
#pragma once

#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace arcscope::source {

struct SelfTestReport {
    enum class Result { Holds, Broken, NotTried };

    struct Check {
        int assumption = 0; // its number in docs/hardware.md
        QString code;       // "register-before-init"; never translated
        QString title;
        Result result = Result::NotTried;
        QString detail; // what was seen, or why it could not be tried
    };

    QString heading;  // the adapter, mode, chip and line, in a few lines
    QString obstacle; // what ended the test early, if anything did
    bool emulated = false;
    QString usbSpeed; // "high" or "full"; never translated, and empty if the adapter was not opened
    std::vector<Check> checks;
    QStringList transcript; // the USB transfers, a line each

    bool hasBroken() const;
    QString toText() const; // the report that an owner sends us
    QJsonObject toJson() const;
};

QString title(SelfTestReport::Result result);

} // namespace arcscope::source
