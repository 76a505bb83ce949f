<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Clinic</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Centre</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A health centre. The top one is 0, and those below centre N are 4N + 1 to 4N + 4. Updated at time 0, and when a patient comes or goes.</semantics>
        <attribute>
          <name>Level</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From 0 for a leaf to 3 for the top.</semantics>
        </attribute>
        <attribute>
          <name>Staff</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many work there.</semantics>
        </attribute>
        <attribute>
          <name>Busy</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many of them have a patient.</semantics>
        </attribute>
        <attribute>
          <name>Waiting</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The patients in the queue.</semantics>
        </attribute>
      </objectClass>
      <objectClass>
        <name>Village</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>The village of the centre with the same number. Updated at time 0, and when a patient leaves or returns.</semantics>
        <attribute>
          <name>Away</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The patients who have left and not returned.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
