#include "device/source/self_test_report.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace arcscope::source {

QString title(SelfTestReport::Result result)
{
    switch (result) {
    case SelfTestReport::Result::Holds: return Tr::tr("Holds");
    case SelfTestReport::Result::Broken: return Tr::tr("Does not hold");
    case SelfTestReport::Result::NotTried: break;
    }
    return Tr::tr("Not tried");
}

bool SelfTestReport::hasBroken() const
{
    return std::ranges::count(checks, Result::Broken, &Check::result) > 0;
}

QString SelfTestReport::toText() const
{
    QStringList lines{heading, {}};
    if (!obstacle.isEmpty())
        lines << Tr::tr("The test ended early. %1").arg(obstacle) << QString();
    for (const Check& check : checks) {
        lines
            << QString("%1. %2: %3").arg(QString::number(check.assumption), check.title, title(check.result));
        lines << "   " + check.detail;
    }
    if (!transcript.isEmpty())
        lines << QString()
              << Tr::tr("USB transcript (seconds, endpoint, bytes), which may hold packets from the network:")
              << transcript;
    return lines.join('\n') + '\n';
}

QJsonObject SelfTestReport::toJson() const
{
    constexpr const char* words[] = {"holds", "broken", "not-tried"};
    QJsonArray list;
    for (const Check& check : checks) {
        list.append(QJsonObject{{"assumption", check.assumption},
                                {"code", check.code},
                                {"title", check.title},
                                {"result", words[int(check.result)]},
                                {"detail", check.detail}});
    }
    return {{"heading", heading},   {"obstacle", orNull(obstacle)},
            {"emulated", emulated}, {"usb_speed", orNull(usbSpeed)},
            {"checks", list},       {"transcript", QJsonArray::fromStringList(transcript)}};
}

} // namespace arcscope::source
