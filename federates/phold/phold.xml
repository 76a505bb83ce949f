<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Phold</name>
    <type>FOM</type>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Process</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>An LP. It appears with its first event, and is updated with each.</semantics>
        <attribute>
          <name>Hops</name>
          <dataType>HLAinteger64BE</dataType>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>How many events it has handled.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
