<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="ice" x="0.406" y="-3.375" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.647" y="-3.135" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.443" y="-3.135" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.24" y="-3.135" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.76" y="-3.135" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.556" y="-3.135" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.353" y="-3.135" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.588" y="-3.375" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.448" y="-2.66" rotation="0" />
    <Block type="RectMedium" material="stone" x="4.49" y="-2.66" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.058" y="-2.425" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.655" y="-2.425" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.135" y="-2.425" rotation="0" />
    <Block type="RectSmall" material="wood" x="4" y="-2.425" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.627" y="-2.425" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.077" y="-2.425" rotation="0" />
    <Block type="RectSmall" material="stone" x="0.91" y="-1.95" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.36" y="-1.95" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.24" y="-1.95" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.76" y="-1.95" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.81" y="-1.95" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.09" y="-1.95" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.905" y="-1.475" rotation="90" />
    <Block type="RectBig" material="wood" x="2.13" y="-1.475" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.04" y="-1.475" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.095" y="-1.475" rotation="90" />
    <Block type="RectMedium" material="stone" x="0.91" y="-0.51" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.36" y="-0.51" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.64" y="-0.51" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.96" y="-1" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.26" y="-1" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.56" y="-0.51" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.44" y="-0.51" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.76" y="-1" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.06" y="-1" rotation="90" />
    <Block type="RectMedium" material="stone" x="4.36" y="-0.51" rotation="90" />
    <Block type="RectMedium" material="stone" x="4.66" y="-0.51" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.09" y="-0.51" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.91" y="0.455" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.4" y="0.455" rotation="0" />
    <Block type="SquareTiny" material="stone" x="2.56" y="0.455" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.445" y="0.455" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.6" y="0.455" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.09" y="0.455" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.155" y="0.69" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.54" y="0.69" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.355" y="0.69" rotation="0" />
    <Block type="RectSmall" material="stone" x="0.91" y="1.165" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.96" y="1.165" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.01" y="1.165" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.06" y="1.165" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.09" y="1.165" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.85" y="1.64" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.16" y="1.64" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.89" y="1.64" rotation="0" />
    <Block type="RectSmall" material="wood" x="5.15" y="1.64" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.34" y="1.875" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.04" y="1.875" rotation="0" />
    <Block type="RectSmall" material="ice" x="4.29" y="1.875" rotation="0" />
    <Block type="RectSmall" material="wood" x="5.15" y="1.875" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.715" y="2.11" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.185" y="2.11" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.85" y="2.11" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.395" y="2.11" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.915" y="2.11" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.395" y="2.11" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.605" y="2.345" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.95" y="2.345" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.715" y="2.345" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.285" y="2.345" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.815" y="2.345" rotation="0" />
    <Block type="RectTiny" material="ice" x="5.285" y="2.345" rotation="0" />
    <Block type="RectTiny" material="ice" x="0.715" y="2.58" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.185" y="2.58" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.605" y="2.58" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.15" y="2.58" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.705" y="2.58" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.05" y="2.58" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.395" y="2.58" rotation="90" />
    <Pig type="BasicSmall" material="" x="1.8415" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.91" y="-0.41" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.295" y="1.04" rotation="0" />
  </GameObjects>
</Level>
