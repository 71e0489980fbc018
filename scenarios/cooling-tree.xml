<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="cooling">
    <label>Two pump trains share one tank and one bus. Either train cools the reactor.</label>
    <define-gate name="no-cooling">
      <and><gate name="train-a"/><gate name="train-b"/></and>
    </define-gate>
    <define-gate name="train-a">
      <or><basic-event name="pump-a"/><basic-event name="valve-a"/><gate name="no-support"/></or>
    </define-gate>
    <define-gate name="train-b">
      <or><basic-event name="pump-b"/><basic-event name="valve-b"/><gate name="no-support"/></or>
    </define-gate>
    <define-gate name="no-support">
      <or>
        <basic-event name="tank"/>
        <and><basic-event name="grid"/><basic-event name="diesel"/></and>
      </or>
    </define-gate>
    <define-CCF-group name="pumps" model="beta-factor">
      <members><basic-event name="pump-a"/><basic-event name="pump-b"/></members>
      <distribution>
        <exponential><float value="3e-6"/><system-mission-time/></exponential>
      </distribution>
      <factor><float value="0.08"/></factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-parameter name="valve-sticks"><float value="0.004"/></define-parameter>
    <define-basic-event name="valve-a"><parameter name="valve-sticks"/></define-basic-event>
    <define-basic-event name="valve-b"><parameter name="valve-sticks"/></define-basic-event>
    <define-basic-event name="tank"><float value="2e-5"/></define-basic-event>
    <define-basic-event name="grid"><float value="0.03"/></define-basic-event>
    <define-basic-event name="diesel"><float value="0.02"/></define-basic-event>
  </model-data>
</opsa-mef>
