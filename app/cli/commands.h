// Every command, in the order in which the help lists them.
#pragma once

#include "app/cli/command.h"

#include <array>
#include <memory>

namespace arcscope::cli {

std::unique_ptr<Command> makeDevicesCommand();
std::unique_ptr<Command> makeCaptureCommand();
std::unique_ptr<Command> makeReadCommand();
std::unique_ptr<Command> makeStatsCommand();
std::unique_ptr<Command> makeMessagesCommand();
std::unique_ptr<Command> makePointsCommand();
std::unique_ptr<Command> makeWritesCommand();
std::unique_ptr<Command> makeBacnetCommand();
std::unique_ptr<Command> makeFramesCommand();
std::unique_ptr<Command> makeMapCommand();
std::unique_ptr<Command> makeRegistersCommand();
std::unique_ptr<Command> makeConfigCommand();
std::unique_ptr<Command> makeDiagnoseCommand();
std::unique_ptr<Command> makeCompareCommand();
std::unique_ptr<Command> makeSiteCommand();
std::unique_ptr<Command> makeSendCommand();
std::unique_ptr<Command> makePingCommand();
std::unique_ptr<Command> makeReplayCommand();
std::unique_ptr<Command> makeStandInCommand();
std::unique_ptr<Command> makeSessionCommand();
std::unique_ptr<Command> makeSelfTestCommand();
std::unique_ptr<Command> makeSimulateCommand();
std::unique_ptr<Command> makeFirmwareCommand();

inline constexpr std::array commandMakers{
    makeDevicesCommand,   makeCaptureCommand,  makeReadCommand,     makeStatsCommand,   makeMessagesCommand,
    makePointsCommand,    makeWritesCommand,   makeBacnetCommand,   makeFramesCommand,  makeMapCommand,
    makeRegistersCommand, makeConfigCommand,   makeDiagnoseCommand, makeCompareCommand, makeSiteCommand,
    makeSendCommand,      makePingCommand,     makeReplayCommand,   makeStandInCommand, makeSessionCommand,
    makeSelfTestCommand,  makeSimulateCommand, makeFirmwareCommand,
};

} // namespace arcscope::cli
