// BACnet's devices, services, errors and response times.
#pragma once

#include "core/decode/bacnet_facts.h"
#include "core/statistics/histograms.h"

namespace arcscope::statistics {

class BacnetTables {
public:
    // Of devices and of errors. Their tables say when it is reached.
    static constexpr std::size_t maxRows = 8192;

    void add(const trace::Record& packet, const decode::BacnetFacts& facts,
             const decode::FrameContext& context);

    // Counts nothing, but learns who the sender is.
    void identify(const trace::Record& packet, const decode::BacnetFacts& facts);

    Table devices(const trace::NodeNames& names) const;
    Table services() const;
    Table errors(const trace::NodeNames& names) const;
    Table responseTimes() const;

    const TimeSummary& overall() const { return m_overall; }

private:
    struct Exchanges {
        std::uint64_t requests = 0;
        std::uint64_t replies = 0;
        std::uint64_t failures = 0;
        TimeSummary responseTimes;

        void add(const decode::BacnetFacts& facts, const decode::FrameContext& context);
        static std::vector<Column> withColumns(std::vector<Column> columns);
        std::vector<Cell> withCells(std::vector<Cell> cells) const;
    };

    using Address = decode::bacnet::Address;

    struct Device {
        std::uint64_t id = 0;
        std::optional<std::uint32_t> instance;
        std::optional<std::uint16_t> vendor;
        std::uint64_t packets = 0;
        Exchanges exchanges;
    };

    struct Failure {
        arcnet::NodeId node;
        decode::bacnet::PduType type{};
        std::optional<decode::bacnet::ConfirmedService> service;
        std::optional<std::uint32_t> reason; // or an error's code

        auto operator<=>(const Failure&) const = default;
    };

    struct Tally {
        std::uint64_t id = 0;
        std::uint64_t count = 0;
    };

    std::optional<std::size_t> idOf(const Address& address);
    Device* senderOf(const trace::Record& packet, const decode::BacnetFacts& facts);
    void addFailure(const Failure& failure);

    std::vector<Device> m_devices; // a device's ID is its index
    std::map<Address, std::size_t> m_byAddress;
    std::array<std::optional<std::size_t>, 256>
        m_byNode; // the same for devices on the ring itself, and quicker
    std::array<Exchanges, 256> m_confirmed;
    std::array<Exchanges, 256> m_unconfirmed;
    std::map<Failure, Tally> m_failures;
    TimeHistogram m_responseTimes;
    TimeSummary m_overall;
};

} // namespace arcscope::statistics
