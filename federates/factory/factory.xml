<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Factory</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Resource</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A resource with its queue. Updated at time 0, and when an entity comes or goes.</semantics>
        <attribute>
          <name>Plant</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Its plant, counted from 0 in the order of the network file.</semantics>
        </attribute>
        <attribute>
          <name>Index</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Its place among the resources of that plant, from 0.</semantics>
        </attribute>
        <attribute>
          <name>Capacity</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many entities it can serve at once.</semantics>
        </attribute>
        <attribute>
          <name>Busy</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many it is serving.</semantics>
        </attribute>
        <attribute>
          <name>Waiting</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many are in its queue.</semantics>
        </attribute>
      </objectClass>
      <objectClass>
        <name>Entity</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>An entity. Updated when it comes to a PROCESS or TRANSPORT, and deleted at its DISPOSE.</semantics>
        <attribute>
          <name>Plant</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The plant that it is in or has just left, counted from 0 in the order of the network file.</semantics>
        </attribute>
        <attribute>
          <name>Module</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The module that it is at, counted from 0 within that plant.</semantics>
        </attribute>
        <attribute>
          <name>Type</name>
          <dataType>HLAinteger32BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>Its type, counted from 0.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
