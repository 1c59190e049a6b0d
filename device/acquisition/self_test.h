// Tries each thing that the driver assumes about the USB22, as far as the chosen mode allows.
#pragma once

#include "device/acquisition/attach_options.h"
#include "device/usb/usb_host.h"

#include <QJsonObject>

#include <functional>
#include <stop_token>

namespace arcscope::acquisition {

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
    std::vector<Check> checks;
    QStringList transcript; // the USB transfers, a line each

    bool hasBroken() const;
    QString toText() const; // the report that an owner sends us
    QJsonObject toJson() const;
};

QString title(SelfTestReport::Result result);

// Occupies the calling thread, and leaves the adapter off the ring. When stopped, it reports what it has.
// Throws an Error only when the adapter cannot be opened.
SelfTestReport runSelfTest(const AttachOptions& options, std::shared_ptr<usb::UsbHost> host,
                           const std::stop_token& stop, std::function<void(const QString&)> progress);

} // namespace arcscope::acquisition
