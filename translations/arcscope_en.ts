<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>analysis/common</name>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln node</numerusform>
            <numerusform>%Ln nodes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>analysis/facts</name>
    <message numerus="yes">
        <source>%Ln reconfiguration(s)</source>
        <translation>
            <numerusform>%Ln reconfiguration</numerusform>
            <numerusform>%Ln reconfigurations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other incident(s)</source>
        <translation>
            <numerusform>%Ln other incident</numerusform>
            <numerusform>%Ln other incidents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s)</source>
        <translation>
            <numerusform>%Ln incident</numerusform>
            <numerusform>%Ln incidents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln dropout(s)</source>
        <translation>
            <numerusform>%Ln dropout</numerusform>
            <numerusform>%Ln dropouts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>analysis/incidents</name>
    <message numerus="yes">
        <source>%Ln reconfiguration(s)</source>
        <translation>
            <numerusform>%Ln reconfiguration</numerusform>
            <numerusform>%Ln reconfigurations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged frame(s)</source>
        <translation>
            <numerusform>%Ln damaged frame</numerusform>
            <numerusform>%Ln damaged frames</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>analysis/report</name>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln node</numerusform>
            <numerusform>%Ln nodes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s) were still present when the measurement ended.</source>
        <translation>
            <numerusform>%Ln fault was still present when the measurement ended.</numerusform>
            <numerusform>%Ln faults were still present when the measurement ended.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s), which do not point to a fault.</source>
        <translation>
            <numerusform>%Ln incident, which does not point to a fault.</numerusform>
            <numerusform>%Ln incidents, which do not point to a fault.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %Ln more finding(s), which are less urgent.</source>
        <translation>
            <numerusform>There is %Ln more finding, which is less urgent.</numerusform>
            <numerusform>There are %Ln more findings, which are less urgent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %Ln earlier note(s).</source>
        <translation>
            <numerusform>There is %Ln earlier note.</numerusform>
            <numerusform>There are %Ln earlier notes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) (devices on the network) were seen in the traffic.</source>
        <translation>
            <numerusform>%Ln node (a device on the network) was seen in the traffic.</numerusform>
            <numerusform>%Ln nodes (devices on the network) were seen in the traffic.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The network has %Ln node(s) (devices), with a mean availability of %1.</source>
        <translation>
            <numerusform>The network has %Ln node (device), with an availability of %1.</numerusform>
            <numerusform>The network has %Ln nodes (devices), with a mean availability of %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of them could not be reached at the end.</source>
        <translation>
            <numerusform>%Ln of them could not be reached at the end.</numerusform>
            <numerusform>%Ln of them could not be reached at the end.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>analysis/rules</name>
    <message numerus="yes">
        <source>%Ln time(s)</source>
        <translation>
            <numerusform>once</numerusform>
            <numerusform>%Ln times</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln time(s): %1.</source>
        <translation>
            <numerusform>Once: %1.</numerusform>
            <numerusform>%Ln times: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln reconfiguration(s)</source>
        <translation>
            <numerusform>%Ln reconfiguration</numerusform>
            <numerusform>%Ln reconfigurations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln departure(s) of nodes</source>
        <translation>
            <numerusform>%Ln departure of a node</numerusform>
            <numerusform>%Ln departures of nodes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The last %Ln had not yet timed out when the recording ended.</source>
        <translation>
            <numerusform>The last one had not yet timed out when the recording ended.</numerusform>
            <numerusform>The last %Ln had not yet timed out when the recording ended.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln frame(s) were damaged, possibly by electrical noise on the cable.</source>
        <translation>
            <numerusform>%Ln frame was damaged, possibly by electrical noise on the cable.</numerusform>
            <numerusform>%Ln frames were damaged, possibly by electrical noise on the cable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The analyzer could not read %Ln frame(s) that the nodes answered.</source>
        <translation>
            <numerusform>The analyzer could not read %Ln frame that the nodes answered.</numerusform>
            <numerusform>The analyzer could not read %Ln frames that the nodes answered.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app/cli</name>
    <message numerus="yes">
        <source>possible loss in %n place(s)</source>
        <translation>
            <numerusform>possible loss in %n place</numerusform>
            <numerusform>possible loss in %n places</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trigger(s)</source>
        <translation>
            <numerusform>%n trigger</numerusform>
            <numerusform>%n triggers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln object(s)</source>
        <translation>
            <numerusform>%Ln object</numerusform>
            <numerusform>%Ln objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/analysis</name>
    <message numerus="yes">
        <source>%Ln node(s) seen in packets</source>
        <translation>
            <numerusform>%Ln node seen in packets</numerusform>
            <numerusform>%Ln nodes seen in packets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) on the ring</source>
        <translation>
            <numerusform>%Ln node on the ring</numerusform>
            <numerusform>%Ln nodes on the ring</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln time(s)</source>
        <translation>
            <numerusform>once</numerusform>
            <numerusform>%Ln times</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln row(s) with an IP or Ethernet address were left out.</source>
        <translation>
            <numerusform>%1: %Ln row with an IP or Ethernet address was left out.</numerusform>
            <numerusform>%1: %Ln rows with an IP or Ethernet address were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list has %Ln more fault(s).</source>
        <translation>
            <numerusform>The list has %Ln more fault.</numerusform>
            <numerusform>The list has %Ln more faults.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln packet(s) were truncated by a snap length, so faults in their data may have been missed.</source>
        <translation>
            <numerusform>%Ln packet was truncated by a snap length, so faults in its data may have been missed.</numerusform>
            <numerusform>%Ln packets were truncated by a snap length, so faults in their data may have been missed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The analyzer could not read %Ln frame(s) that the nodes answered. So its own signal is poor, and damaged frames are not counted as faults. Check its connection and its sample rate.</source>
        <translation>
            <numerusform>The analyzer could not read %Ln frame that the nodes answered. So its own signal is poor, and damaged frames are not counted as faults. Check its connection and its sample rate.</numerusform>
            <numerusform>The analyzer could not read %Ln frames that the nodes answered. So its own signal is poor, and damaged frames are not counted as faults. Check its connection and its sample rate.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/base</name>
    <message numerus="yes">
        <source>%Ln packet(s)</source>
        <translation>
            <numerusform>%Ln packet</numerusform>
            <numerusform>%Ln packets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/chip</name>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/decode</name>
    <message numerus="yes">
        <source>Capture stopped after %Ln packet(s)</source>
        <translation>
            <numerusform>Capture stopped after %Ln packet</numerusform>
            <numerusform>Capture stopped after %Ln packets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n packet(s) may have been lost: %1</source>
        <translation>
            <numerusform>%n packet may have been lost: %1</numerusform>
            <numerusform>%n packets may have been lost: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n packet(s) of the last %1 were not kept, as no trigger was near</source>
        <translation>
            <numerusform>%n packet of the last %1 was not kept, as no trigger was near</numerusform>
            <numerusform>%n packets of the last %1 were not kept, as no trigger was near</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The network reconfigured %Ln time(s), because the token was lost</source>
        <translation>
            <numerusform>The network reconfigured once, because the token was lost</numerusform>
            <numerusform>The network reconfigured %Ln times, because the token was lost</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln frame(s) around an unusual one, shown in the Line view</source>
        <translation>
            <numerusform>%Ln frame around an unusual one, shown in the Line view</numerusform>
            <numerusform>%Ln frames around an unusual one, shown in the Line view</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The adapter probably could not receive %Ln time(s) for %1, every %2, and missed any packet sent then</source>
        <translation>
            <numerusform>The adapter probably could not receive once for %1, every %2, and missed any packet sent then</numerusform>
            <numerusform>The adapter probably could not receive %Ln times for %1, every %2, and missed any packet sent then</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/filter</name>
    <message numerus="yes">
        <source>The slice has %Ln byte(s), so write the same number of bytes. Otherwise only the two lengths are compared.</source>
        <translation>
            <numerusform>The slice has %Ln byte, so write the same number of bytes. Otherwise only the two lengths are compared.</numerusform>
            <numerusform>The slice has %Ln bytes, so write the same number of bytes. Otherwise only the two lengths are compared.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/line</name>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln channel</numerusform>
            <numerusform>%Ln channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sample(s)</source>
        <translation>
            <numerusform>%Ln sample</numerusform>
            <numerusform>%Ln samples</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln edge(s)</source>
        <translation>
            <numerusform>%Ln edge</numerusform>
            <numerusform>%Ln edges</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/measure</name>
    <message numerus="yes">
        <source>deaf for %1 % of the time, in %Ln short interval(s)</source>
        <translation>
            <numerusform>deaf for %1 % of the time, in %Ln short interval</numerusform>
            <numerusform>deaf for %1 % of the time, in %Ln short intervals</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/messages</name>
    <message numerus="yes">
        <source>%Ln missed, and none has come for %1</source>
        <translation>
            <numerusform>%Ln missed, and none has come for %1</numerusform>
            <numerusform>%Ln missed, and none has come for %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln missed, in a pause of %1</source>
        <translation>
            <numerusform>%Ln missed, in a pause of %1</numerusform>
            <numerusform>%Ln missed, in a pause of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs %Ln byte(s).</source>
        <translation>
            <numerusform>It needs %Ln byte.</numerusform>
            <numerusform>It needs %Ln bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the counter stayed at %1 for %Ln more packet(s)</source>
        <translation>
            <numerusform>the counter stayed at %1 for %Ln more packet</numerusform>
            <numerusform>the counter stayed at %1 for %Ln more packets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/recording</name>
    <message numerus="yes">
        <source>A file of %n byte(s) is too small.</source>
        <translation>
            <numerusform>A file of %n byte is too small.</numerusform>
            <numerusform>A file of %n bytes is too small.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/site</name>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln node</numerusform>
            <numerusform>%Ln nodes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/statistics</name>
    <message numerus="yes">
        <source>There are too many streams. Left out: %Ln packet(s).</source>
        <translation>
            <numerusform>There are too many streams. Left out: %Ln packet.</numerusform>
            <numerusform>There are too many streams. Left out: %Ln packets.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core/trace</name>
    <message numerus="yes">
        <source>%n record(s) of %1</source>
        <translation>
            <numerusform>%n record of %1</numerusform>
            <numerusform>%n records of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln event(s) were cut short by a snap length. What they say of the network is not used.</source>
        <translation>
            <numerusform>%Ln event was cut short by a snap length. What it says of the network is not used.</numerusform>
            <numerusform>%Ln events were cut short by a snap length. What they say of the network is not used.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file says that its capture dropped %Ln packet(s).</source>
        <translation>
            <numerusform>The file says that its capture dropped %Ln packet.</numerusform>
            <numerusform>The file says that its capture dropped %Ln packets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln time stamp(s) are out of order, the first in record %1. Such a record is measured at the time of its neighbour.</source>
        <translation>
            <numerusform>%Ln time stamp is out of order, in record %1. That record is measured at the time of its neighbour.</numerusform>
            <numerusform>%Ln time stamps are out of order, the first in record %1. Such a record is measured at the time of its neighbour.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>device/bench</name>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln time(s)</source>
        <translation>
            <numerusform>once</numerusform>
            <numerusform>%Ln times</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>device/usb</name>
    <message numerus="yes">
        <source>%n byte(s) at %1 to %2</source>
        <translation>
            <numerusform>%n byte at %1 to %2</numerusform>
            <numerusform>%n bytes at %1 to %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The record has %n digit(s), but its length requires %1.</source>
        <translation>
            <numerusform>The record has %n digit, but its length requires %1.</numerusform>
            <numerusform>The record has %n digits, but its length requires %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/bacnet</name>
    <message numerus="yes">
        <source>%Ln object(s)</source>
        <translation>
            <numerusform>%Ln object</numerusform>
            <numerusform>%Ln objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/messages</name>
    <message numerus="yes">
        <source>Offset %1: %2 in decimal, changed %Ln time(s)</source>
        <translation>
            <numerusform>Offset %1: %2 in decimal, changed once</numerusform>
            <numerusform>Offset %1: %2 in decimal, changed %Ln times</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/packets</name>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/plots</name>
    <message numerus="yes">
        <source>%Ln value(s)</source>
        <translation>
            <numerusform>%Ln value</numerusform>
            <numerusform>%Ln values</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln failed or not a number</source>
        <translation>
            <numerusform>%Ln failed or not a number</numerusform>
            <numerusform>%Ln failed or not a number</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/recording</name>
    <message numerus="yes">
        <source>Delete %Ln capture(s) permanently?</source>
        <translation>
            <numerusform>Delete %Ln capture permanently?</numerusform>
            <numerusform>Delete %Ln captures permanently?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/report</name>
    <message numerus="yes">
        <source>The report has %Ln more page(s).</source>
        <translation>
            <numerusform>The report has %Ln more page.</numerusform>
            <numerusform>The report has %Ln more pages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln page</numerusform>
            <numerusform>%Ln pages</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/send</name>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>And %Ln more.</numerusform>
            <numerusform>And %Ln more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/session</name>
    <message numerus="yes">
        <source>%Ln node(s) were named.</source>
        <translation>
            <numerusform>%Ln node was named.</numerusform>
            <numerusform>%Ln nodes were named.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln record(s) to %1.</source>
        <translation>
            <numerusform>Exported %Ln record to %1.</numerusform>
            <numerusform>Exported %Ln records to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved a copy with %Ln added marker(s) to %1.</source>
        <translation>
            <numerusform>Saved a copy with %Ln added marker to %1.</numerusform>
            <numerusform>Saved a copy with %Ln added markers to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>names for %Ln node(s)</source>
        <translation>
            <numerusform>names for %Ln node</numerusform>
            <numerusform>names for %Ln nodes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gui/window</name>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln note</numerusform>
            <numerusform>%Ln notes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln possible loss(es)</source>
        <translation>
            <numerusform>%Ln possible loss</numerusform>
            <numerusform>%Ln possible losses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln reconfiguration(s)</source>
        <translation>
            <numerusform>%Ln reconfiguration</numerusform>
            <numerusform>%Ln reconfigurations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trigger(s)</source>
        <translation>
            <numerusform>%Ln trigger</numerusform>
            <numerusform>%Ln triggers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sender(s)</source>
        <translation>
            <numerusform>%Ln sender</numerusform>
            <numerusform>%Ln senders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>line/history</name>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
</context>
</TS>
