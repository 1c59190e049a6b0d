// arcscope-cli firmware import

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/trace/output_guard.h"
#include "device/usb22/firmware_store.h"

#include <QCryptographicHash>

namespace arcscope::cli {

namespace {

// Of the bytes in order of address, so that owners can compare images without exchanging them.
QString digestOf(const usb::FirmwareImage& image)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const usb::FirmwareImage::Piece& piece : image.pieces(image.size()))
        hash.addData(toByteArray(piece.bytes));
    return QString::fromLatin1(hash.result().toHex());
}

class FirmwareCommand : public Command {
public:
    const char* name() const override { return "firmware"; }
    QString description() const override { return Tr::tr("Import the vendor's firmware for the USB22"); }

    void declare(Options& options) override
    {
        options.operand("import", Tr::tr("Store the firmware, to be loaded into any adapter that has none"),
                        m_action);
        options.operand("FILE",
                        Tr::tr("Intel HEX, or a Wireshark USB recording of the adapter being plugged in"),
                        m_input);
        options.value("-o,--output", "FILE.hex", Tr::tr("Also write the image there, as Intel HEX"),
                      [&](const QString& text) { m_output = text; });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        typed::choice(m_action, {"import"});
        checkOutput();
        const usb::FirmwareImage image = usb22::readFirmware(m_input);
        if (!m_output.isEmpty())
            usb22::writeFirmware(image, m_output);
        usb22::storeFirmware(image);

        if (m_json) {
            printJson({{"bytes", qint64(image.size())},
                       {"sha256", digestOf(image)},
                       {"stored", usb22::storedFirmwarePath()},
                       {"output", orNull(m_output)}});
        } else {
            printLine(Tr::tr("Imported %1 (SHA-256 %2).").arg(describe(image), digestOf(image)));
            printLine(Tr::tr("It is kept in %1, and loaded whenever an adapter needs it.")
                          .arg(usb22::storedFirmwarePath()));
        }
        return ExitStatus::Done;
    }

private:
    void checkOutput() const
    {
        if (m_output.isEmpty())
            return;
        if (m_output == "-")
            throw Error(Error::Kind::Input, Tr::tr("Specify the name of a file.")).at("-o");
        trace::checkOutput(m_output, trace::Content::Other,
                           trace::InputFiles().add(trace::InputFiles::Role::Firmware, m_input));
    }

    QString m_action;
    QString m_input;
    QString m_output;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeFirmwareCommand()
{
    return std::make_unique<FirmwareCommand>();
}

} // namespace arcscope::cli
