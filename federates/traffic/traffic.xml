<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Traffic</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Process</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>A process, numbered from 0 in the profile's order. Updated at time 0, at each send and at each spreading write.</semantics>
        <attribute>
          <name>Sent</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many messages it has sent, not counting replies.</semantics>
        </attribute>
        <attribute>
          <name>Value</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>What its messages and replies carry: a hash of the spreading writes that it has had, and 0 before the first.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
