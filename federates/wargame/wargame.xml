<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Wargame</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Entity</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>Numbered side by side. Updated at time 0 and after each event of its side. A replacement is the same instance.</semantics>
        <attribute>
          <name>Side</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The number of its side, from 0.</semantics>
        </attribute>
        <attribute>
          <name>X</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Cells east of its side's base.</semantics>
        </attribute>
        <attribute>
          <name>Y</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Cells north of its side's base.</semantics>
        </attribute>
        <attribute>
          <name>Damage</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The hits that it has taken since it was last sound: 0 to 2.</semantics>
        </attribute>
        <attribute>
          <name>Retreating</name>
          <dataType>HLAboolean</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Whether it is on its way to the base for repair.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
