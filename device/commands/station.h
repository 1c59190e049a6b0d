// An attached adapter, as a command sees it: the procedures that run on its chip.
#pragma once

#include "device/controller/mapper.h"
#include "device/controller/page_receiver.h"
#include "device/controller/sender.h"
#include "device/editor/register_editor.h"

namespace arcscope::commands {

class Station {
public:
    virtual ~Station() = default;

    virtual controller::Context& context() = 0;
    virtual controller::Sender& sender() = 0;
    virtual controller::PageReceiver& receiver() = 0;
    virtual editor::RegisterEditor& editor() = 0;
    virtual const controller::Mapper& mapper() const = 0;

    // Whether the firmware is idle, so that the chip's RAM pointer is ours.
    virtual bool isPassive() const = 0;
};

} // namespace arcscope::commands
