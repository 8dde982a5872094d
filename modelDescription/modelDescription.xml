<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="RodFmu" guid="{7f132c4e-7c88-ec06-6605-0564c62269c6}" description="Mooring lines or cables as isogeometric shear- and torsion-free rods" license="MIT" generationTool="RodFmu 0.2.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="RodFmu" canHandleVariableCommunicationStepSize="true" canInterpolateInputs="true" maxOutputDerivativeOrder="1" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" />
  <UnitDefinitions>
    <Unit name="m">
      <BaseUnit m="1" />
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1" />
    </Unit>
    <Unit name="1">
      <BaseUnit />
    </Unit>
    <Unit name="N">
      <BaseUnit kg="1" m="1" s="-2" />
    </Unit>
    <Unit name="N.m">
      <BaseUnit kg="1" m="2" s="-2" />
    </Unit>
    <Unit name="1/m">
      <BaseUnit m="-1" />
    </Unit>
    <Unit name="J">
      <BaseUnit kg="1" m="2" s="-2" />
    </Unit>
    <Unit name="N.s">
      <BaseUnit kg="1" m="1" s="-1" />
    </Unit>
    <Unit name="N.m.s">
      <BaseUnit kg="1" m="2" s="-1" />
    </Unit>
    <Unit name="kg/m">
      <BaseUnit kg="1" m="-1" />
    </Unit>
    <Unit name="N.m2">
      <BaseUnit kg="1" m="3" s="-2" />
    </Unit>
    <Unit name="kg.m">
      <BaseUnit kg="1" m="1" />
    </Unit>
    <Unit name="kg">
      <BaseUnit kg="1" />
    </Unit>
    <Unit name="m3">
      <BaseUnit m="3" />
    </Unit>
    <Unit name="m2">
      <BaseUnit m="2" />
    </Unit>
    <Unit name="m/s2">
      <BaseUnit m="1" s="-2" />
    </Unit>
    <Unit name="kg/m3">
      <BaseUnit kg="1" m="-3" />
    </Unit>
    <Unit name="Pa/m">
      <BaseUnit kg="1" m="-2" s="-2" />
    </Unit>
    <Unit name="Pa.s/m">
      <BaseUnit kg="1" m="-2" s="-1" />
    </Unit>
    <Unit name="s">
      <BaseUnit s="1" />
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1" />
    </Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="EndCondition">
      <Enumeration>
        <Item name="pinned" value="1" />
        <Item name="clamped" value="2" />
        <Item name="free" value="3" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="FlowModel">
      <Enumeration>
        <Item name="morison" value="1" />
        <Item name="paper" value="2" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="Integrator">
      <Enumeration>
        <Item name="damped" value="1" />
        <Item name="paper" value="2" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="StartShape">
      <Enumeration>
        <Item name="equilibrium" value="1" />
        <Item name="straight" value="2" />
        <Item name="released" value="3" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="AxialRule">
      <Enumeration>
        <Item name="lobatto" value="1" />
        <Item name="gauss" value="2" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="FrictionModel">
      <Enumeration>
        <Item name="viscous" value="1" />
        <Item name="stick" value="2" />
      </Enumeration>
    </SimpleType>
    <SimpleType name="Stretching">
      <Enumeration>
        <Item name="vertical" value="1" />
        <Item name="wheeler" value="2" />
      </Enumeration>
    </SimpleType>
  </TypeDefinitions>
  <LogCategories>
    <Category name="logAll" />
    <Category name="logStatusWarning" />
    <Category name="logStatusError" />
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="100" stepSize="0.1" />
  <ModelVariables>
    <ScalarVariable name="fairlead.position[1]" valueReference="0" description="Global position, x" causality="input" variability="continuous">
      <Real unit="m" start="-58" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.position[2]" valueReference="1" description="Global position, y" causality="input" variability="continuous">
      <Real unit="m" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.position[3]" valueReference="2" description="Global position, z" causality="input" variability="continuous">
      <Real unit="m" start="-14" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.velocity[1]" valueReference="3" description="Velocity, x" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.velocity[2]" valueReference="4" description="Velocity, y" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.velocity[3]" valueReference="5" description="Velocity, z" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.direction[1]" valueReference="6" description="Direction in which the line leaves a clamped fairlead, x" causality="input" variability="continuous">
      <Real unit="1" start="-0.9726990128506224" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.direction[2]" valueReference="7" description="Direction in which the line leaves a clamped fairlead, y" causality="input" variability="continuous">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.direction[3]" valueReference="8" description="Direction in which the line leaves a clamped fairlead, z" causality="input" variability="continuous">
      <Real unit="1" start="-0.23207031348154922" />
    </ScalarVariable>
    <ScalarVariable name="tip.load[1]" valueReference="9" description="Force applied to a free point, x" causality="input" variability="continuous">
      <Real unit="N" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.load[2]" valueReference="10" description="Force applied to a free point, y" causality="input" variability="continuous">
      <Real unit="N" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.load[3]" valueReference="11" description="Force applied to a free point, z" causality="input" variability="continuous">
      <Real unit="N" start="0" />
    </ScalarVariable>
    <ScalarVariable name="current.velocity[1]" valueReference="12" description="Uniform current, x" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="current.velocity[2]" valueReference="13" description="Uniform current, y" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="current.velocity[3]" valueReference="14" description="Uniform current, z" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.force[1]" valueReference="15" description="Force that the lines exert, x" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.force[2]" valueReference="16" description="Force that the lines exert, y" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.force[3]" valueReference="17" description="Force that the lines exert, z" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.tension" valueReference="18" description="Size of the force that the lines exert" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.moment[1]" valueReference="19" description="Moment that the lines exert, about the moving position, x" causality="output" variability="continuous">
      <Real unit="N.m" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.moment[2]" valueReference="20" description="Moment that the lines exert, about the moving position, y" causality="output" variability="continuous">
      <Real unit="N.m" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.moment[3]" valueReference="21" description="Moment that the lines exert, about the moving position, z" causality="output" variability="continuous">
      <Real unit="N.m" />
    </ScalarVariable>
    <ScalarVariable name="tip.position[1]" valueReference="22" description="Position of the tip, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="tip.position[2]" valueReference="23" description="Position of the tip, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="tip.position[3]" valueReference="24" description="Position of the tip, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="tip.velocity[1]" valueReference="25" description="Velocity of the tip, x" causality="output" variability="continuous">
      <Real unit="m/s" />
    </ScalarVariable>
    <ScalarVariable name="tip.velocity[2]" valueReference="26" description="Velocity of the tip, y" causality="output" variability="continuous">
      <Real unit="m/s" />
    </ScalarVariable>
    <ScalarVariable name="tip.velocity[3]" valueReference="27" description="Velocity of the tip, z" causality="output" variability="continuous">
      <Real unit="m/s" />
    </ScalarVariable>
    <ScalarVariable name="tip.direction[1]" valueReference="28" description="Unit tangent at the tip, away from the fairlead, x" causality="output" variability="continuous">
      <Real unit="1" />
    </ScalarVariable>
    <ScalarVariable name="tip.direction[2]" valueReference="29" description="Unit tangent at the tip, away from the fairlead, y" causality="output" variability="continuous">
      <Real unit="1" />
    </ScalarVariable>
    <ScalarVariable name="tip.direction[3]" valueReference="30" description="Unit tangent at the tip, away from the fairlead, z" causality="output" variability="continuous">
      <Real unit="1" />
    </ScalarVariable>
    <ScalarVariable name="tip.force[1]" valueReference="31" description="Force that the lines exert, x" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="tip.force[2]" valueReference="32" description="Force that the lines exert, y" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="tip.force[3]" valueReference="33" description="Force that the lines exert, z" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="tip.tension" valueReference="34" description="Size of the force that the lines exert" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.maxTension" valueReference="35" description="Highest tension along the line" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.minTension" valueReference="36" description="Lowest tension along the line" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.maxCurvature" valueReference="37" description="Highest curvature along the line" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.laidLength" valueReference="38" description="Unstretched length on the seabed" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].position[1]" valueReference="39" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].position[2]" valueReference="40" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].position[3]" valueReference="41" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].tension" valueReference="42" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].curvature" valueReference="43" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].position[1]" valueReference="44" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].position[2]" valueReference="45" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].position[3]" valueReference="46" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].tension" valueReference="47" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].curvature" valueReference="48" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].position[1]" valueReference="49" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].position[2]" valueReference="50" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].position[3]" valueReference="51" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].tension" valueReference="52" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].curvature" valueReference="53" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].position[1]" valueReference="54" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].position[2]" valueReference="55" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].position[3]" valueReference="56" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].tension" valueReference="57" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].curvature" valueReference="58" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].position[1]" valueReference="59" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].position[2]" valueReference="60" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].position[3]" valueReference="61" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].tension" valueReference="62" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].curvature" valueReference="63" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].position[1]" valueReference="64" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].position[2]" valueReference="65" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].position[3]" valueReference="66" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].tension" valueReference="67" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].curvature" valueReference="68" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].position[1]" valueReference="69" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].position[2]" valueReference="70" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].position[3]" valueReference="71" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].tension" valueReference="72" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].curvature" valueReference="73" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].position[1]" valueReference="74" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].position[2]" valueReference="75" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].position[3]" valueReference="76" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].tension" valueReference="77" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].curvature" valueReference="78" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].position[1]" valueReference="79" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].position[2]" valueReference="80" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].position[3]" valueReference="81" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].tension" valueReference="82" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].curvature" valueReference="83" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].position[1]" valueReference="84" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].position[2]" valueReference="85" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].position[3]" valueReference="86" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].tension" valueReference="87" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].curvature" valueReference="88" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].position[1]" valueReference="89" description="Position of the station, x" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].position[2]" valueReference="90" description="Position of the station, y" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].position[3]" valueReference="91" description="Position of the station, z" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].tension" valueReference="92" description="Effective tension at the station" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].curvature" valueReference="93" description="Curvature at the station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="energy.kinetic" valueReference="94" description="Kinetic energy, without added mass" causality="output" variability="continuous">
      <Real unit="J" />
    </ScalarVariable>
    <ScalarVariable name="energy.elastic" valueReference="95" description="Axial and bending energy" causality="output" variability="continuous">
      <Real unit="J" />
    </ScalarVariable>
    <ScalarVariable name="energy.potential" valueReference="96" description="Energy of weight, buoyancy and the seabed's springs" causality="output" variability="continuous">
      <Real unit="J" />
    </ScalarVariable>
    <ScalarVariable name="energy.total" valueReference="97" description="Sum of the three energies" causality="output" variability="continuous">
      <Real unit="J" />
    </ScalarVariable>
    <ScalarVariable name="momentum.linear[1]" valueReference="98" description="Linear momentum, x" causality="output" variability="continuous">
      <Real unit="N.s" />
    </ScalarVariable>
    <ScalarVariable name="momentum.linear[2]" valueReference="99" description="Linear momentum, y" causality="output" variability="continuous">
      <Real unit="N.s" />
    </ScalarVariable>
    <ScalarVariable name="momentum.linear[3]" valueReference="100" description="Linear momentum, z" causality="output" variability="continuous">
      <Real unit="N.s" />
    </ScalarVariable>
    <ScalarVariable name="momentum.angular[1]" valueReference="101" description="Angular momentum about the origin, x" causality="output" variability="continuous">
      <Real unit="N.m.s" />
    </ScalarVariable>
    <ScalarVariable name="momentum.angular[2]" valueReference="102" description="Angular momentum about the origin, y" causality="output" variability="continuous">
      <Real unit="N.m.s" />
    </ScalarVariable>
    <ScalarVariable name="momentum.angular[3]" valueReference="103" description="Angular momentum about the origin, z" causality="output" variability="continuous">
      <Real unit="N.m.s" />
    </ScalarVariable>
    <ScalarVariable name="flow.addedMassForce" valueReference="104" description="Integral over the lines of the size of the added-mass force" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="flow.normalDrag" valueReference="105" description="Integral over the lines of the size of the normal drag" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="flow.tangentialDrag" valueReference="106" description="Integral over the lines of the size of the tangential drag" causality="output" variability="continuous">
      <Real unit="N" />
    </ScalarVariable>
    <ScalarVariable name="solver.steps" valueReference="107" description="Substeps so far, of the line that took most" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="solver.iterations" valueReference="108" description="Newton iterations so far, of the line that took most" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="line.length" valueReference="109" description="Unstretched length" causality="parameter" variability="fixed">
      <Real unit="m" start="850" />
    </ScalarVariable>
    <ScalarVariable name="line.diameter" valueReference="110" description="Volume-equivalent diameter" causality="parameter" variability="fixed">
      <Real unit="m" start="0.333" />
    </ScalarVariable>
    <ScalarVariable name="line.massPerLength" valueReference="111" description="Mass in air per unstretched metre" causality="parameter" variability="fixed">
      <Real unit="kg/m" start="685" />
    </ScalarVariable>
    <ScalarVariable name="line.EA" valueReference="112" description="Axial stiffness" causality="parameter" variability="fixed">
      <Real unit="N" start="3270000000" />
    </ScalarVariable>
    <ScalarVariable name="line.EI" valueReference="113" description="Bending stiffness; with none, the line takes no compression" causality="parameter" variability="fixed">
      <Real unit="N.m2" start="0" />
    </ScalarVariable>
    <ScalarVariable name="line.BA" valueReference="114" description="Axial damping: force over strain rate" causality="parameter" variability="fixed">
      <Real unit="N.s" start="16000000" />
    </ScalarVariable>
    <ScalarVariable name="line.Cd" valueReference="115" description="Drag coefficient across the line, on the diameter" causality="parameter" variability="fixed">
      <Real unit="1" start="2" />
    </ScalarVariable>
    <ScalarVariable name="line.Ca" valueReference="116" description="Added mass coefficient across the line" causality="parameter" variability="fixed">
      <Real unit="1" start="0.82" />
    </ScalarVariable>
    <ScalarVariable name="line.CdAx" valueReference="117" description="Drag coefficient along the line, on the circumference" causality="parameter" variability="fixed">
      <Real unit="1" start="0.4" />
    </ScalarVariable>
    <ScalarVariable name="line.CaAx" valueReference="118" description="Added mass coefficient along the line" causality="parameter" variability="fixed">
      <Real unit="1" start="0.27" />
    </ScalarVariable>
    <ScalarVariable name="line.rotaryInertia" valueReference="119" description="Density times second moment of area" causality="parameter" variability="fixed">
      <Real unit="kg.m" start="0" />
    </ScalarVariable>
    <ScalarVariable name="line.elements" valueReference="120" description="Number of elements; 0 chooses it" causality="parameter" variability="fixed">
      <Integer start="0" />
    </ScalarVariable>
    <ScalarVariable name="fairlead.condition" valueReference="121" description="How the fairlead is held" causality="parameter" variability="fixed">
      <Enumeration declaredType="EndCondition" start="1" />
    </ScalarVariable>
    <ScalarVariable name="tip.condition" valueReference="122" description="How the tip is held" causality="parameter" variability="fixed">
      <Enumeration declaredType="EndCondition" start="1" />
    </ScalarVariable>
    <ScalarVariable name="tip.startPosition[1]" valueReference="123" description="An anchor's place, or a free point's first guess, x" causality="parameter" variability="fixed">
      <Real unit="m" start="-837.6" />
    </ScalarVariable>
    <ScalarVariable name="tip.startPosition[2]" valueReference="124" description="An anchor's place, or a free point's first guess, y" causality="parameter" variability="fixed">
      <Real unit="m" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.startPosition[3]" valueReference="125" description="An anchor's place, or a free point's first guess, z" causality="parameter" variability="fixed">
      <Real unit="m" start="-200" />
    </ScalarVariable>
    <ScalarVariable name="tip.startDirection[1]" valueReference="126" description="Direction of a clamped tip, away from the fairlead; zero for that of the chord, x" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.startDirection[2]" valueReference="127" description="Direction of a clamped tip, away from the fairlead; zero for that of the chord, y" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.startDirection[3]" valueReference="128" description="Direction of a clamped tip, away from the fairlead; zero for that of the chord, z" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.mass" valueReference="129" description="Mass in air of a free point" causality="parameter" variability="fixed">
      <Real unit="kg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.volume" valueReference="130" description="Displaced volume of a free point" causality="parameter" variability="fixed">
      <Real unit="m3" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.CdA" valueReference="131" description="Drag coefficient times frontal area of a free point" causality="parameter" variability="fixed">
      <Real unit="m2" start="0" />
    </ScalarVariable>
    <ScalarVariable name="tip.Ca" valueReference="132" description="Added mass coefficient of a free point" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="gravity" valueReference="133" description="Acceleration of gravity" causality="parameter" variability="fixed">
      <Real unit="m/s2" start="9.80665" />
    </ScalarVariable>
    <ScalarVariable name="gravityDirection[1]" valueReference="134" description="Direction in which gravity pulls, x" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="gravityDirection[2]" valueReference="135" description="Direction in which gravity pulls, y" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="gravityDirection[3]" valueReference="136" description="Direction in which gravity pulls, z" causality="parameter" variability="fixed">
      <Real unit="1" start="-1" />
    </ScalarVariable>
    <ScalarVariable name="water.depth" valueReference="137" description="The seabed is at z = -depth" causality="parameter" variability="fixed">
      <Real unit="m" start="200" />
    </ScalarVariable>
    <ScalarVariable name="water.density" valueReference="138" description="Density of the fluid" causality="parameter" variability="fixed">
      <Real unit="kg/m3" start="1025" />
    </ScalarVariable>
    <ScalarVariable name="water.model" valueReference="139" description="Flow model" causality="parameter" variability="fixed">
      <Enumeration declaredType="FlowModel" start="1" />
    </ScalarVariable>
    <ScalarVariable name="seabed.stiffness" valueReference="140" description="Pressure per penetration" causality="parameter" variability="fixed">
      <Real unit="Pa/m" start="3000000" />
    </ScalarVariable>
    <ScalarVariable name="seabed.damping" valueReference="141" description="Pressure per vertical speed" causality="parameter" variability="fixed">
      <Real unit="Pa.s/m" start="300000" />
    </ScalarVariable>
    <ScalarVariable name="seabed.friction" valueReference="142" description="Friction coefficient" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="seabed.axialFriction" valueReference="143" description="Friction coefficient along the line; -1 for the same as across" causality="parameter" variability="fixed">
      <Real unit="1" start="-1" />
    </ScalarVariable>
    <ScalarVariable name="seabed.frictionSpeed" valueReference="144" description="Sliding speed at which friction is full" causality="parameter" variability="fixed">
      <Real unit="m/s" start="0.01" />
    </ScalarVariable>
    <ScalarVariable name="waves.rampTime" valueReference="145" description="Time over which the waves grow from nothing" causality="parameter" variability="fixed">
      <Real unit="s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.significantHeight" valueReference="146" description="Significant wave height" causality="parameter" variability="fixed">
      <Real unit="m" start="0" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.peakPeriod" valueReference="147" description="Period at the peak of the spectrum" causality="parameter" variability="fixed">
      <Real unit="s" start="10" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.gamma" valueReference="148" description="Peak enhancement factor" causality="parameter" variability="fixed">
      <Real unit="1" start="3.3" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.heading" valueReference="149" description="Direction of travel, from x towards y" causality="parameter" variability="fixed">
      <Real unit="rad" start="0" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.count" valueReference="150" description="Number of components" causality="parameter" variability="fixed">
      <Integer start="200" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.seed" valueReference="151" description="Seed of the phases and frequencies" causality="parameter" variability="fixed">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="waves.component[1].amplitude" valueReference="152" description="Half the wave height" causality="parameter" variability="fixed">
      <Real unit="m" start="0" />
    </ScalarVariable>
    <ScalarVariable name="waves.component[1].period" valueReference="153" description="Wave period" causality="parameter" variability="fixed">
      <Real unit="s" start="10" />
    </ScalarVariable>
    <ScalarVariable name="waves.component[1].heading" valueReference="154" description="Direction of travel, from x towards y" causality="parameter" variability="fixed">
      <Real unit="rad" start="0" />
    </ScalarVariable>
    <ScalarVariable name="waves.component[1].phase" valueReference="155" description="The elevation is amplitude cos(k s - w t + phase)" causality="parameter" variability="fixed">
      <Real unit="rad" start="0" />
    </ScalarVariable>
    <ScalarVariable name="coupling.inputsAtStepEnd" valueReference="156" description="Inputs belong to the end of the step, not to its start" causality="parameter" variability="fixed">
      <Boolean start="false" />
    </ScalarVariable>
    <ScalarVariable name="coupling.useVelocity" valueReference="157" description="The master gives velocities as well as positions" causality="parameter" variability="fixed">
      <Boolean start="true" />
    </ScalarVariable>
    <ScalarVariable name="solver.tolerance" valueReference="158" description="Error of a step, relative to the force in the line" causality="parameter" variability="fixed">
      <Real unit="1" start="0.001" />
    </ScalarVariable>
    <ScalarVariable name="solver.integrator" valueReference="159" description="Time integration scheme" causality="parameter" variability="fixed">
      <Enumeration declaredType="Integrator" start="1" />
    </ScalarVariable>
    <ScalarVariable name="solver.fixedStep" valueReference="160" description="Fixed time step; 0 chooses each step from the tolerance" causality="parameter" variability="fixed">
      <Real unit="s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="solver.spectralRadius" valueReference="161" description="Factor by which the damped scheme shrinks an unresolved mode in a step" causality="parameter" variability="fixed">
      <Real unit="1" start="0.6" />
    </ScalarVariable>
    <ScalarVariable name="solver.meshDamping" valueReference="162" description="The damped scheme raises BA to at least this times the mean element length times sqrt(EA massPerLength)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.05" />
    </ScalarVariable>
    <ScalarVariable name="solver.alpha" valueReference="163" description="Factor on the rotary inertia" causality="parameter" variability="fixed">
      <Real unit="1" start="1" />
    </ScalarVariable>
    <ScalarVariable name="solver.start" valueReference="164" description="Shape at the start" causality="parameter" variability="fixed">
      <Enumeration declaredType="StartShape" start="1" />
    </ScalarVariable>
    <ScalarVariable name="solver.loadSteps" valueReference="165" description="Equal load steps from the straight shape; 0 chooses the method" causality="parameter" variability="fixed">
      <Integer start="0" />
    </ScalarVariable>
    <ScalarVariable name="mesh.degree" valueReference="166" description="Degree of the splines, from 2 to 5" causality="parameter" variability="fixed">
      <Integer start="3" />
    </ScalarVariable>
    <ScalarVariable name="mesh.continuity" valueReference="167" description="Continuity of the splines, from 1 to degree - 1" causality="parameter" variability="fixed">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="mesh.graded" valueReference="168" description="Grade the mesh after the shape at rest" causality="parameter" variability="fixed">
      <Boolean start="true" />
    </ScalarVariable>
    <ScalarVariable name="mesh.refinement" valueReference="169" description="Factor on the automatic number of elements" causality="parameter" variability="fixed">
      <Real unit="1" start="1" />
    </ScalarVariable>
    <ScalarVariable name="mesh.outlierRemoval" valueReference="170" description="Remove the spurious highest modes" causality="parameter" variability="fixed">
      <Boolean start="false" />
    </ScalarVariable>
    <ScalarVariable name="mesh.axialRule" valueReference="171" description="Quadrature of the axial energy" causality="parameter" variability="fixed">
      <Enumeration declaredType="AxialRule" start="1" />
    </ScalarVariable>
    <ScalarVariable name="waves.elevation" valueReference="172" description="Height of the surface at the origin" causality="output" variability="continuous">
      <Real unit="m" />
    </ScalarVariable>
    <ScalarVariable name="seabed.slopeX" valueReference="173" description="Rise of a plane bed with x, from water.depth at the origin" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="seabed.slopeY" valueReference="174" description="Rise of a plane bed with y" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="seabed.frictionModel" valueReference="175" description="Whether friction grows with speed, or holds at rest" causality="parameter" variability="fixed">
      <Enumeration declaredType="FrictionModel" start="1" />
    </ScalarVariable>
    <ScalarVariable name="waves.stretching" valueReference="176" description="How the flow is carried to the moving surface" causality="parameter" variability="fixed">
      <Enumeration declaredType="Stretching" start="1" />
    </ScalarVariable>
    <ScalarVariable name="waves.jonswap.spreading" valueReference="177" description="The energy goes as this power of the cosine of the angle from the heading; 0 for long crests" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="coupling.usePosition" valueReference="178" description="The master gives positions; if not, velocities are integrated from the start position" causality="parameter" variability="fixed">
      <Boolean start="true" />
    </ScalarVariable>
    <ScalarVariable name="coupling.forceLead" valueReference="179" description="Forces and moments are given this many steps ahead; 0.5 for a floater that holds them" causality="parameter" variability="fixed">
      <Real unit="1" start="0" />
    </ScalarVariable>
    <ScalarVariable name="solver.stepAhead" valueReference="180" description="Take steps longer than the master's, on a forecast" causality="parameter" variability="fixed">
      <Boolean start="true" />
    </ScalarVariable>
    <ScalarVariable name="solver.threads" valueReference="181" description="Threads that share the lines; the results are the same" causality="parameter" variability="fixed">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="mesh.adaptive" valueReference="182" description="Let an automatic mesh follow its error during a run" causality="parameter" variability="fixed">
      <Boolean start="true" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].verticalCurvature" valueReference="183" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[1].lateralCurvature" valueReference="184" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].verticalCurvature" valueReference="185" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[2].lateralCurvature" valueReference="186" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].verticalCurvature" valueReference="187" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[3].lateralCurvature" valueReference="188" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].verticalCurvature" valueReference="189" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[4].lateralCurvature" valueReference="190" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].verticalCurvature" valueReference="191" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[5].lateralCurvature" valueReference="192" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].verticalCurvature" valueReference="193" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[6].lateralCurvature" valueReference="194" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].verticalCurvature" valueReference="195" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[7].lateralCurvature" valueReference="196" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].verticalCurvature" valueReference="197" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[8].lateralCurvature" valueReference="198" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].verticalCurvature" valueReference="199" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[9].lateralCurvature" valueReference="200" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].verticalCurvature" valueReference="201" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[10].lateralCurvature" valueReference="202" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].verticalCurvature" valueReference="203" description="Signed curvature in the line's vertical plane, positive where it sags" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
    <ScalarVariable name="line.station[11].lateralCurvature" valueReference="204" description="Signed curvature across that plane, positive in a left turn towards the last station" causality="output" variability="continuous">
      <Real unit="1/m" />
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="16" dependencies="" />
      <Unknown index="17" dependencies="" />
      <Unknown index="18" dependencies="" />
      <Unknown index="19" dependencies="" />
      <Unknown index="20" dependencies="" />
      <Unknown index="21" dependencies="" />
      <Unknown index="22" dependencies="" />
      <Unknown index="23" dependencies="" />
      <Unknown index="24" dependencies="" />
      <Unknown index="25" dependencies="" />
      <Unknown index="26" dependencies="" />
      <Unknown index="27" dependencies="" />
      <Unknown index="28" dependencies="" />
      <Unknown index="29" dependencies="" />
      <Unknown index="30" dependencies="" />
      <Unknown index="31" dependencies="" />
      <Unknown index="32" dependencies="" />
      <Unknown index="33" dependencies="" />
      <Unknown index="34" dependencies="" />
      <Unknown index="35" dependencies="" />
      <Unknown index="36" dependencies="" />
      <Unknown index="37" dependencies="" />
      <Unknown index="38" dependencies="" />
      <Unknown index="39" dependencies="" />
      <Unknown index="40" dependencies="" />
      <Unknown index="41" dependencies="" />
      <Unknown index="42" dependencies="" />
      <Unknown index="43" dependencies="" />
      <Unknown index="44" dependencies="" />
      <Unknown index="45" dependencies="" />
      <Unknown index="46" dependencies="" />
      <Unknown index="47" dependencies="" />
      <Unknown index="48" dependencies="" />
      <Unknown index="49" dependencies="" />
      <Unknown index="50" dependencies="" />
      <Unknown index="51" dependencies="" />
      <Unknown index="52" dependencies="" />
      <Unknown index="53" dependencies="" />
      <Unknown index="54" dependencies="" />
      <Unknown index="55" dependencies="" />
      <Unknown index="56" dependencies="" />
      <Unknown index="57" dependencies="" />
      <Unknown index="58" dependencies="" />
      <Unknown index="59" dependencies="" />
      <Unknown index="60" dependencies="" />
      <Unknown index="61" dependencies="" />
      <Unknown index="62" dependencies="" />
      <Unknown index="63" dependencies="" />
      <Unknown index="64" dependencies="" />
      <Unknown index="65" dependencies="" />
      <Unknown index="66" dependencies="" />
      <Unknown index="67" dependencies="" />
      <Unknown index="68" dependencies="" />
      <Unknown index="69" dependencies="" />
      <Unknown index="70" dependencies="" />
      <Unknown index="71" dependencies="" />
      <Unknown index="72" dependencies="" />
      <Unknown index="73" dependencies="" />
      <Unknown index="74" dependencies="" />
      <Unknown index="75" dependencies="" />
      <Unknown index="76" dependencies="" />
      <Unknown index="77" dependencies="" />
      <Unknown index="78" dependencies="" />
      <Unknown index="79" dependencies="" />
      <Unknown index="80" dependencies="" />
      <Unknown index="81" dependencies="" />
      <Unknown index="82" dependencies="" />
      <Unknown index="83" dependencies="" />
      <Unknown index="84" dependencies="" />
      <Unknown index="85" dependencies="" />
      <Unknown index="86" dependencies="" />
      <Unknown index="87" dependencies="" />
      <Unknown index="88" dependencies="" />
      <Unknown index="89" dependencies="" />
      <Unknown index="90" dependencies="" />
      <Unknown index="91" dependencies="" />
      <Unknown index="92" dependencies="" />
      <Unknown index="93" dependencies="" />
      <Unknown index="94" dependencies="" />
      <Unknown index="95" dependencies="" />
      <Unknown index="96" dependencies="" />
      <Unknown index="97" dependencies="" />
      <Unknown index="98" dependencies="" />
      <Unknown index="99" dependencies="" />
      <Unknown index="100" dependencies="" />
      <Unknown index="101" dependencies="" />
      <Unknown index="102" dependencies="" />
      <Unknown index="103" dependencies="" />
      <Unknown index="104" dependencies="" />
      <Unknown index="105" dependencies="" />
      <Unknown index="106" dependencies="" />
      <Unknown index="107" dependencies="" />
      <Unknown index="108" dependencies="" />
      <Unknown index="109" dependencies="" />
      <Unknown index="173" dependencies="" />
      <Unknown index="184" dependencies="" />
      <Unknown index="185" dependencies="" />
      <Unknown index="186" dependencies="" />
      <Unknown index="187" dependencies="" />
      <Unknown index="188" dependencies="" />
      <Unknown index="189" dependencies="" />
      <Unknown index="190" dependencies="" />
      <Unknown index="191" dependencies="" />
      <Unknown index="192" dependencies="" />
      <Unknown index="193" dependencies="" />
      <Unknown index="194" dependencies="" />
      <Unknown index="195" dependencies="" />
      <Unknown index="196" dependencies="" />
      <Unknown index="197" dependencies="" />
      <Unknown index="198" dependencies="" />
      <Unknown index="199" dependencies="" />
      <Unknown index="200" dependencies="" />
      <Unknown index="201" dependencies="" />
      <Unknown index="202" dependencies="" />
      <Unknown index="203" dependencies="" />
      <Unknown index="204" dependencies="" />
      <Unknown index="205" dependencies="" />
    </Outputs>
    <InitialUnknowns>
      <Unknown index="16" />
      <Unknown index="17" />
      <Unknown index="18" />
      <Unknown index="19" />
      <Unknown index="20" />
      <Unknown index="21" />
      <Unknown index="22" />
      <Unknown index="23" />
      <Unknown index="24" />
      <Unknown index="25" />
      <Unknown index="26" />
      <Unknown index="27" />
      <Unknown index="28" />
      <Unknown index="29" />
      <Unknown index="30" />
      <Unknown index="31" />
      <Unknown index="32" />
      <Unknown index="33" />
      <Unknown index="34" />
      <Unknown index="35" />
      <Unknown index="36" />
      <Unknown index="37" />
      <Unknown index="38" />
      <Unknown index="39" />
      <Unknown index="40" />
      <Unknown index="41" />
      <Unknown index="42" />
      <Unknown index="43" />
      <Unknown index="44" />
      <Unknown index="45" />
      <Unknown index="46" />
      <Unknown index="47" />
      <Unknown index="48" />
      <Unknown index="49" />
      <Unknown index="50" />
      <Unknown index="51" />
      <Unknown index="52" />
      <Unknown index="53" />
      <Unknown index="54" />
      <Unknown index="55" />
      <Unknown index="56" />
      <Unknown index="57" />
      <Unknown index="58" />
      <Unknown index="59" />
      <Unknown index="60" />
      <Unknown index="61" />
      <Unknown index="62" />
      <Unknown index="63" />
      <Unknown index="64" />
      <Unknown index="65" />
      <Unknown index="66" />
      <Unknown index="67" />
      <Unknown index="68" />
      <Unknown index="69" />
      <Unknown index="70" />
      <Unknown index="71" />
      <Unknown index="72" />
      <Unknown index="73" />
      <Unknown index="74" />
      <Unknown index="75" />
      <Unknown index="76" />
      <Unknown index="77" />
      <Unknown index="78" />
      <Unknown index="79" />
      <Unknown index="80" />
      <Unknown index="81" />
      <Unknown index="82" />
      <Unknown index="83" />
      <Unknown index="84" />
      <Unknown index="85" />
      <Unknown index="86" />
      <Unknown index="87" />
      <Unknown index="88" />
      <Unknown index="89" />
      <Unknown index="90" />
      <Unknown index="91" />
      <Unknown index="92" />
      <Unknown index="93" />
      <Unknown index="94" />
      <Unknown index="95" />
      <Unknown index="96" />
      <Unknown index="97" />
      <Unknown index="98" />
      <Unknown index="99" />
      <Unknown index="100" />
      <Unknown index="101" />
      <Unknown index="102" />
      <Unknown index="103" />
      <Unknown index="104" />
      <Unknown index="105" />
      <Unknown index="106" />
      <Unknown index="107" />
      <Unknown index="108" />
      <Unknown index="109" />
      <Unknown index="173" />
      <Unknown index="184" />
      <Unknown index="185" />
      <Unknown index="186" />
      <Unknown index="187" />
      <Unknown index="188" />
      <Unknown index="189" />
      <Unknown index="190" />
      <Unknown index="191" />
      <Unknown index="192" />
      <Unknown index="193" />
      <Unknown index="194" />
      <Unknown index="195" />
      <Unknown index="196" />
      <Unknown index="197" />
      <Unknown index="198" />
      <Unknown index="199" />
      <Unknown index="200" />
      <Unknown index="201" />
      <Unknown index="202" />
      <Unknown index="203" />
      <Unknown index="204" />
      <Unknown index="205" />
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
