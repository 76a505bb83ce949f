<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Pucks</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Puck</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A disc of diameter 1. Updated in full at its start, and at each collision, bounce and hand-over.</semantics>
        <attribute>
          <name>Since</name>
          <dataType>HLAfloat64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The time of the change. An answer to a request has a later timestamp.</semantics>
        </attribute>
        <attribute>
          <name>Position</name>
          <dataType>Vector</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Of the centre, at the time in Since, from the corner of sector 0.</semantics>
        </attribute>
        <attribute>
          <name>Velocity</name>
          <dataType>Vector</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>It holds until the next update.</semantics>
        </attribute>
        <attribute>
          <name>Sector</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>That of the centre, numbered by rows from 0.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <dataTypes>
    <fixedRecordDataTypes>
      <fixedRecordData>
        <name>Vector</name>
        <encoding>HLAfixedRecord</encoding>
        <field>
          <name>X</name>
          <dataType>HLAfloat64BE</dataType>
        </field>
        <field>
          <name>Y</name>
          <dataType>HLAfloat64BE</dataType>
        </field>
      </fixedRecordData>
    </fixedRecordDataTypes>
  </dataTypes>
</objectModel>
