// An open device under libusb. libusb runs its callbacks inside whichever of its calls pumps events, so
// they only queue what happened, and the host has it delivered from waitUntil().
#pragma once

#include "device/usb/usb_host.h"

#include <libusb.h>

#include <deque>
#include <list>
#include <map>

namespace arcscope::usb {

// Handles the events that are ready, waiting for one at most that long. libusb rounds up to milliseconds.
void pumpLibusb(libusb_context* context, Duration longest);

// A sentence for one of libusb's error codes.
QString libusbWording(int result);

class LibusbLink final : public UsbLink {
public:
    // Throws OpenError. The link is in `registry` for as long as it lives.
    LibusbLink(libusb_context* context, libusb_device* device, LinkListener& listener,
               std::vector<LibusbLink*>& registry);
    ~LibusbLink() override;
    LibusbLink(const LibusbLink&) = delete;
    LibusbLink& operator=(const LibusbLink&) = delete;

    Connection connection() const override;
    void startReading(std::uint8_t endpoint, std::size_t transferSize, int transfers) override;
    void write(std::uint8_t endpoint, ByteView bytes) override;
    void vendorWrite(std::uint8_t request, std::uint16_t value, ByteView bytes) override;

    libusb_device* device() const { return libusb_get_device(m_handle.get()); }
    void markGone();

    // Whether no transfer has succeeded since this was last asked.
    bool hasBeenQuiet() { return std::exchange(m_isQuiet, true); }

    // Tells the listener what has happened. False when nothing had.
    bool deliver();

    // Resubmits the failed reads whose pause is over, and says when it is next needed.
    Instant retryReads(Instant now);

private:
    struct Transfer {
        LibusbLink* link = nullptr;
        std::unique_ptr<libusb_transfer, decltype(&libusb_free_transfer)> raw{nullptr, libusb_free_transfer};
        Bytes buffer;
        bool isInFlight = false;
    };

    struct Report {
        std::uint8_t endpoint = 0;
        Bytes bytes;
        std::optional<TransferFault> fault;
    };

    // A read that fails rests for a while, since one that fails at once would otherwise spin.
    struct Pause {
        std::vector<Transfer*> resting;
        Duration length{};
        Instant end = never;
    };

    // An endpoint that has stalled. Its halt is cleared once all of its transfers have come back.
    struct Halt {
        std::vector<Transfer*> heldWrites;
    };

    enum class State : std::uint8_t { Open, Gone, Silent };

    static void LIBUSB_CALL onFinished(libusb_transfer* raw) noexcept;
    void finish(Transfer& transfer);
    Transfer& newTransfer(std::uint8_t endpoint, Bytes buffer, std::chrono::milliseconds timeout);
    void submit(Transfer& transfer);
    void fail(Transfer& transfer, TransferFault fault);
    void discard(const Transfer& transfer);
    void beginHalt(std::uint8_t endpoint);
    void clearIdleHalts();

    libusb_context* m_context;
    std::unique_ptr<libusb_device_handle, decltype(&libusb_close)> m_handle{nullptr, libusb_close};
    LinkListener& m_listener;
    std::vector<LibusbLink*>& m_registry;
    std::list<Transfer> m_transfers;
    std::deque<Report> m_reports;
    std::map<std::uint8_t, Pause> m_pauses;
    std::map<std::uint8_t, Halt> m_halts;
    State m_state = State::Open;
    bool m_isQuiet = false;
    std::exception_ptr m_callbackFailure;
};

} // namespace arcscope::usb
