// What the procedures need of an adapter with a COM2002x. A driver implements it.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/chip/registers.h"
#include "device/scheduler/turns.h"

namespace arcscope::controller {

// What can go wrong with an open adapter, so that callers can tell what is worth another try.
class AdapterError : public Error {
public:
    enum class Cause { Unplugged, NoAnswer, Refused, ChipReset };

    explicit AdapterError(Cause cause);

    Cause cause() const { return m_cause; }

private:
    Cause m_cause;
};

const char* keyword(AdapterError::Cause cause); // as events store it

class Adapter {
public:
    virtual ~Adapter() = default;

    // Both throw an AdapterError.
    virtual Task<std::uint8_t> read(chip::Address address) = 0;
    virtual Task<> write(chip::Address address, std::uint8_t value) = 0;

    // Keeps other jobs off the command channel, for accesses that belong together.
    virtual Task<scheduler::Turns::Turn> takeTurn() = 0;

    // Hands a packet to the chip. The outcome goes to Sender::finished(), if there ever is one.
    virtual void send(arcnet::NodeId destination, ByteView data) = 0;
};

} // namespace arcscope::controller
