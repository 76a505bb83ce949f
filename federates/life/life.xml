<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Life</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Cell</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A cell, numbered by rows. Updated at time 0, and at each birth and death.</semantics>
        <attribute>
          <name>Row</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From 0, at the top.</semantics>
        </attribute>
        <attribute>
          <name>Column</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From 0, at the left.</semantics>
        </attribute>
        <attribute>
          <name>Alive</name>
          <dataType>HLAboolean</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Whether it lives in this generation.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
