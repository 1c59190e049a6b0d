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
        <source>%Ln departure(s)</source>
        <translation>
            <numerusform>%Ln departure</numerusform>
            <numerusform>%Ln departures</numerusform>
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
        <source>%Ln frame(s) were damaged, which may be noise on the line.</source>
        <translation>
            <numerusform>%Ln frame was damaged, which may be noise on the line.</numerusform>
            <numerusform>%Ln frames were damaged, which may be noise on the line.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It could not read %Ln frame(s) that the nodes answered.</source>
        <translation>
            <numerusform>It could not read %Ln frame that the nodes answered.</numerusform>
            <numerusform>It could not read %Ln frames that the nodes answered.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The last %Ln had not yet timed out when the recording ended.</source>
        <translation>
            <numerusform>The last one had not yet timed out when the recording ended.</numerusform>
            <numerusform>The last %Ln had not yet timed out when the recording ended.</numerusform>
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
        <source>%Ln packet(s) were cut short by a snap length, so faults in what they carry may go unseen.</source>
        <translation>
            <numerusform>%Ln packet was cut short by a snap length, so faults in what it carries may go unseen.</numerusform>
            <numerusform>%Ln packets were cut short by a snap length, so faults in what they carry may go unseen.</numerusform>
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
        <source>The analyzer could not read %Ln frame(s) that the nodes answered. So its own signal is poor, and damage is not judged. Check its connection and its sample rate.</source>
        <translation>
            <numerusform>The analyzer could not read %Ln frame that the nodes answered. So its own signal is poor, and damage is not judged. Check its connection and its sample rate.</numerusform>
            <numerusform>The analyzer could not read %Ln frames that the nodes answered. So its own signal is poor, and damage is not judged. Check its connection and its sample rate.</numerusform>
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
        <source>The adapter was probably deaf %Ln time(s) for %1, every %2, and missed any packet then</source>
        <translation>
            <numerusform>The adapter was probably deaf %Ln time for %1, every %2, and missed any packet then</numerusform>
            <numerusform>The adapter was probably deaf %Ln times for %1, every %2, and missed any packet then</numerusform>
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
</context>
<context>
    <name>core/filter</name>
    <message numerus="yes">
        <source>The slice has %Ln byte(s), so write as many. Otherwise only the two lengths are compared.</source>
        <translation>
            <numerusform>The slice has %Ln byte, so write as many. Otherwise only the two lengths are compared.</numerusform>
            <numerusform>The slice has %Ln bytes, so write as many. Otherwise only the two lengths are compared.</numerusform>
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
        <source>deaf for %1 % of the time, in %Ln short spell(s)</source>
        <translation>
            <numerusform>deaf for %1 % of the time, in %Ln short spell</numerusform>
            <numerusform>deaf for %1 % of the time, in %Ln short spells</numerusform>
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
        <source>The record has %n digit(s), and its length calls for %1.</source>
        <translation>
            <numerusform>The record has %n digit, and its length calls for %1.</numerusform>
            <numerusform>The record has %n digits, and its length calls for %1.</numerusform>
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
        <source>Delete %Ln capture(s) for good?</source>
        <translation>
            <numerusform>Delete this capture for good?</numerusform>
            <numerusform>Delete %Ln captures for good?</numerusform>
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
        <source>%Ln node(s) heard</source>
        <translation>
            <numerusform>%Ln node heard</numerusform>
            <numerusform>%Ln nodes heard</numerusform>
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
