#include "device/usb/recorded_firmware.h"

#include "core/base/tr.h"

#include <ranges>

namespace arcscope::usb {

namespace {

constexpr std::uint8_t vendorOut = 0x40;
constexpr std::uint8_t standardIn = 0x80;
constexpr std::uint8_t getDescriptor = 6;
constexpr std::uint16_t deviceDescriptor = 0x0100;
constexpr std::size_t vendorOffset = 8;

constexpr std::size_t recordedLoaderSize = 792;
constexpr std::size_t largestLoader = 2048;

// What one device was sent up to the release of its processor.
struct Download {
    std::uint64_t device = 0;
    std::optional<std::uint16_t> vendor; // unknown when the recording began after the device was described
    FirmwareImage image;
    std::map<std::uint16_t, std::uint64_t> refused; // address and frame of writes that were not made good
    QString flaw;                                   // the first reason not to trust it
    bool isHeld = false;
    bool isHeldAgain = false;
    bool isReleased = false;

    void spoil(const QString& reason) { flaw = flaw.isEmpty() ? reason : flaw; }
};

class DownloadFinder {
public:
    std::vector<Download> downloads;

    void take(const ControlTransfer& transfer)
    {
        const bool isVendorWrite = transfer.requestType == vendorOut && transfer.length > 0;
        if (transfer.outcome == ControlTransfer::Outcome::SetupLost) {
            if (m_current.contains(transfer.device))
                current(transfer).spoil(
                    Tr::tr("The request before frame %1 is missing.").arg(transfer.frame));
        } else if (isVendorWrite && transfer.request == fx2::loadRequest) {
            load(transfer);
        } else if (isVendorWrite && transfer.request == fx2::externalLoadRequest) {
            current(transfer).spoil(
                Tr::tr("Frame %1 loads part of the firmware outside the adapter's internal RAM.")
                    .arg(transfer.frame));
        } else if (transfer.requestType == standardIn && transfer.request == getDescriptor
                   && transfer.value == deviceDescriptor && transfer.data.size() >= vendorOffset + 2) {
            const auto vendor =
                std::uint16_t(transfer.data[vendorOffset] | transfer.data[vendorOffset + 1] << 8);
            m_vendors[transfer.device] = vendor;
            if (m_current.contains(transfer.device) && current(transfer).vendor.value_or(vendor) != vendor)
                m_current.erase(transfer.device); // the address has gone to another device
        }
    }

private:
    Download& current(const ControlTransfer& transfer)
    {
        const auto [found, isNew] = m_current.try_emplace(transfer.device, downloads.size());
        if (isNew) {
            downloads.push_back({.device = transfer.device});
            if (m_vendors.contains(transfer.device))
                downloads.back().vendor = m_vendors[transfer.device];
        }
        return downloads[found->second];
    }

    void load(const ControlTransfer& transfer)
    {
        if (transfer.value == fx2::olderCpucs)
            return;
        if (transfer.data.size() < transfer.length) {
            current(transfer).spoil(
                Tr::tr("Frame %1 was recorded only in part, so the firmware is incomplete.")
                    .arg(transfer.frame));
        } else if (transfer.value != fx2::cpucs) {
            write(transfer);
        } else if (transfer.data[0] & fx2::holdInReset) {
            hold(transfer);
        } else if (m_current.contains(transfer.device)) {
            current(transfer).isReleased = true;
            m_current.erase(transfer.device);
        }
    }

    void hold(const ControlTransfer& transfer)
    {
        Download& download = current(transfer);
        download.isHeldAgain = download.image.size() > 0;
        download.isHeld = true;
    }

    void write(const ControlTransfer& transfer)
    {
        // Another hold changes nothing, unless other bytes then replace those sent: the loading has begun
        // anew.
        if (current(transfer).isHeldAgain
            && current(transfer).image.contradicts(transfer.value, transfer.data)) {
            m_current.erase(transfer.device);
            hold(transfer);
        }
        Download& download = current(transfer);
        if (!download.isHeld)
            download.spoil(Tr::tr(
                "The recording starts after the firmware began to load, so the firmware is incomplete."));
        if (transfer.outcome == ControlTransfer::Outcome::Failed) {
            download.refused.emplace(transfer.value, transfer.frame);
            return;
        }
        download.refused.erase(transfer.value);
        try {
            download.image.write(transfer.value, transfer.data);
        } catch (const Error& error) {
            download.spoil(error.message());
        }
    }

    std::map<std::uint64_t, std::size_t> m_current; // by device
    std::map<std::uint64_t, std::uint16_t> m_vendors;
};

// A loader other than the recorded one shows by being small, and making way for something else.
bool isLoader(const Download& download, std::span<const Download> all)
{
    const std::size_t size = download.image.size();
    if (size == recordedLoaderSize || size > largestLoader)
        return size == recordedLoaderSize;
    for (auto each = all.begin(); each != all.end(); ++each) {
        const auto next = std::ranges::find(each + 1, all.end(), each->device, &Download::device);
        if (each->image == download.image && next != all.end()
            && (!next->isReleased || next->image.size() > size))
            return true;
    }
    return false;
}

// Why it is not the firmware, or nothing when it is.
QString objectionTo(const Download& download, std::span<const Download> all)
{
    if (!download.flaw.isEmpty())
        return download.flaw;
    if (!download.refused.empty()) {
        return Tr::tr("The adapter refused the bytes in frame %1, so the firmware is incomplete.")
            .arg(download.refused.begin()->second);
    }
    if (!download.isReleased)
        return Tr::tr(
            "The recording ends before the firmware finished loading, so the firmware is incomplete.");
    if (isLoader(download, all))
        return Tr::tr(
            "The recording is incomplete: it holds the loader, but not the firmware that follows it.");
    try {
        download.image.checkComplete();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace

FirmwareImage recordedFirmware(const UsbRecording& recording, std::uint16_t vendor)
{
    DownloadFinder finder;
    for (const ControlTransfer& transfer : recording.transfers)
        finder.take(transfer);
    std::vector<Download>& all = finder.downloads;
    std::erase_if(all, [](const Download& each) {
        return each.isReleased && each.image.size() == 0 && each.flaw.isEmpty();
    });

    QString reason = all.empty()
        ? Tr::tr("No firmware is loaded in this recording.")
        : Tr::tr("The only firmware in this recording goes to another vendor's device.");
    // A device that was never described counts only when none is known to be the adapter.
    const bool knowsAdapter = std::ranges::count(all, std::optional(vendor), &Download::vendor) > 0;
    std::erase_if(all,
                  [&](const Download& each) { return each.vendor ? each.vendor != vendor : knowsAdapter; });

    for (const Download& download : all | std::views::reverse) {
        if (objectionTo(download, all).isEmpty())
            return download.image;
    }
    if (!all.empty())
        reason = objectionTo(all.back(), all);
    throw Error(Error::Kind::Input, (recording.damage + ' ' + reason).trimmed(),
                Tr::tr("Start recording on a PC with the vendor's driver, plug the adapter in, and stop ten "
                       "seconds later."));
}

} // namespace arcscope::usb
