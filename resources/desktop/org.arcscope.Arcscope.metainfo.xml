<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.arcscope.Arcscope</id>
  <name>Arcscope</name>
  <summary>Analyzer and configurator for ARCNET</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Arcscope captures ARCNET packets through a Contemporary Controls USB22, maps the ring, says what is wrong in
      plain words, and edits the registers of COM2002x chips. Its traces open in Wireshark.
    </p>
    <p>Without an adapter it runs on an emulated network. No physical adapter has been tried.</p>
  </description>
  <launchable type="desktop-id">org.arcscope.Arcscope.desktop</launchable>
  <provides>
    <binary>arcscope</binary>
    <binary>arcscope-cli</binary>
    <mediatype>application/x-pcapng</mediatype>
    <mediatype>application/vnd.tcpdump.pcap</mediatype>
    <modalias>usb:v0D0Bp100[23]d*</modalias>
    <modalias>usb:v0D0BpB00[1-9A-F]d*</modalias>
    <modalias>usb:v0D0BpB010d*</modalias>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-24"/>
  </releases>
</component>
