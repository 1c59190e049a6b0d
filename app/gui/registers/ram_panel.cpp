#include "app/gui/registers/ram_panel.h"

#include "app/gui/registers/live_chip.h"
#include "app/gui/widgets/hex_view.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/chip/ram_page.h"
#include "core/decode/summary.h"

#include <QListWidget>
#include <QProgressBar>

namespace arcscope::gui {

namespace {

ByteView pageOf(const Bytes& ram, int page)
{
    return ByteView(ram).subspan(std::size_t(page) * chip::pageSize, chip::pageSize);
}

QString summaryOfPage(ByteView page)
{
    const std::optional<arcnet::Packet> packet = chip::packetInPage(page);
    if (!packet)
        return {};
    Bytes frame = packet->data;
    frame.insert(frame.begin(), {packet->source.value(), packet->destination.value()});
    decode::Dissection dissection(decode::summaryFields());
    dissection.decode({.frame = frame, .originalLength = std::uint32_t(frame.size())});
    return decode::summary(dissection);
}

} // namespace

RamPanel::RamPanel(LiveChip& chip)
    : m_chip(chip)
    , m_read(makeButton(Tr::tr("Read RAM"), [this] { readOrCancel(); }))
    , m_progress(new QProgressBar)
    , m_note(makeParagraph({}, TextStyle::Muted))
    , m_pages(new QListWidget)
    , m_bytes(new HexView)
{
    m_progress->setAccessibleName(Tr::tr("Read RAM"));
    m_progress->setRange(0, 0); // the order tells nothing until it is done
    m_progress->hide();
    m_pages->setAccessibleName(Tr::tr("Pages"));
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* top = new QHBoxLayout;
    top->addWidget(m_read, 0, Qt::AlignTop);
    top->addWidget(m_note, 1, Qt::AlignTop);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(12, 10, 12, 0);
    page->addLayout(top);
    page->addWidget(m_progress);
    page->addWidget(m_pages);
    page->addWidget(m_bytes, 1);

    connect(&chip, &LiveChip::changed, this, &RamPanel::showAvailability);
    connect(&chip, &LiveChip::ramRead, this, &RamPanel::listPages);
    connect(m_pages, &QListWidget::currentRowChanged, this, &RamPanel::showPage);
    listPages({});
}

void RamPanel::readOrCancel()
{
    if (m_chip.isReadingRam())
        m_chip.cancelRamReading();
    else
        m_chip.readRam();
}

void RamPanel::showAvailability()
{
    const bool isFree = m_chip.state() && m_chip.state()->passive;
    m_read->setEnabled(isFree);
    m_read->setText(m_chip.isReadingRam() ? Tr::tr("Cancel") : Tr::tr("Read RAM"));
    m_progress->setVisible(m_chip.isReadingRam());
    m_note->setText(
        isFree ? Tr::tr("This takes some seconds. A page that is filling may show parts of two packets.")
               : Tr::tr("The adapter's firmware is using the RAM pointer. Capture in passive mode "
                        "to see the pages."));
}

void RamPanel::listPages(const Bytes& ram)
{
    const int chosen = std::max(m_pages->currentRow(), 0);
    m_pages->clear();
    m_ram = ram;
    for (int page = 0; page < int(ram.size() / chip::pageSize); ++page) {
        const ByteView bytes = pageOf(ram, page);
        const QString text =
            Tr::tr("Page %1: %2").arg(page).arg(dotted({chip::describePage(bytes), summaryOfPage(bytes)}));
        (new QListWidgetItem(text, m_pages))->setToolTip(plainToolTip(text));
    }
    m_pages->setFixedHeight(std::max(m_pages->count() * m_pages->sizeHintForRow(0), 0) + 4);
    m_pages->setHidden(ram.empty());
    m_bytes->setHidden(ram.empty());
    m_pages->setCurrentRow(chosen);
}

void RamPanel::showPage(int page)
{
    if (page < 0)
        return;
    const ByteView bytes = pageOf(m_ram, page);
    m_bytes->setBytes(toByteArray(bytes));
    if (const std::optional<arcnet::Packet> packet = chip::packetInPage(bytes)) {
        const std::size_t length = packet->data.size();
        m_bytes->mark({int(chip::dataOffset(length)), int(length)},
                      {0, arcnet::isLongPacket(length) ? 4 : 3});
    } else {
        m_bytes->mark({}, {});
    }
}

} // namespace arcscope::gui
