<?xml version="1.0" encoding="UTF-8"?>
<!-- The desktop's own database knows pcap, but knows pcapng only where Wireshark is installed. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pcapng">
    <comment>Packet capture (pcapng)</comment>
    <glob pattern="*.pcapng"/>
    <magic>
      <match type="big32" offset="0" value="0x0a0d0d0a">
        <match type="big32" offset="8" value="0x1a2b3c4d"/>
        <match type="little32" offset="8" value="0x1a2b3c4d"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
