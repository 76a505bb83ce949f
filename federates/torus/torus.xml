<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Torus</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Queue</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A server and its queue, numbered by rows. Updated at each arrival and departure.</semantics>
        <attribute>
          <name>Jobs</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many are there, the one in service included.</semantics>
        </attribute>
        <attribute>
          <name>Served</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many services have been finished.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
