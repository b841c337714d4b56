<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectBig" material="ice" x="-0.755" y="-3.375" rotation="0" />
    <Block type="RectMedium" material="wood" x="-1.675" y="-2.41" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.165" y="-2.41" rotation="90" />
    <Block type="RectBig" material="wood" x="-0.755" y="-1.445" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.505" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.345" y="-3.06" rotation="90" />
    <Block type="RectBig" material="ice" x="1.425" y="-2.51" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.685" y="-3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.315" y="-3.27" rotation="90" />
    <Block type="RectSmall" material="stone" x="3" y="-2.93" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.76" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="5.39" y="-3.27" rotation="90" />
    <Block type="RectBig" material="ice" x="4.575" y="-2.93" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.655" y="-2.59" rotation="90" />
    <Block type="RectTiny" material="ice" x="5.495" y="-2.59" rotation="90" />
    <Block type="RectBig" material="ice" x="4.575" y="-2.25" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.34" y="-1.91" rotation="90" />
    <Block type="SquareSmall" material="ice" x="4.81" y="-1.91" rotation="90" />
    <Block type="RectSmall" material="ice" x="4.575" y="-1.57" rotation="0" />
    <Block type="RectMedium" material="ice" x="4.26" y="-0.605" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.89" y="-0.605" rotation="90" />
    <Block type="RectSmall" material="ice" x="4.575" y="0.36" rotation="0" />
    <Block type="RectFat" material="ice" x="4.575" y="0.7" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.26" y="1.145" rotation="90" />
    <Block type="RectTiny" material="ice" x="4.89" y="1.145" rotation="90" />
    <Block type="RectSmall" material="ice" x="4.575" y="1.485" rotation="0" />
    <Block type="Triangle" material="ice" x="4.575" y="2.02" rotation="0" />
    <Block type="SquareSmall" material="stone" x="5.94" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="stone" x="7.57" y="-3.27" rotation="90" />
    <Block type="RectBig" material="stone" x="6.755" y="-2.93" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.835" y="-2.59" rotation="90" />
    <Block type="RectTiny" material="stone" x="7.675" y="-2.59" rotation="90" />
    <Block type="RectBig" material="stone" x="6.755" y="-2.25" rotation="0" />
    <Block type="RectSmall" material="stone" x="6.755" y="-2.015" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.425" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="-0.755" y="-3.025" rotation="0" />
    <Pig type="BasicSmall" material="" x="-1.2775" y="-3.025" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.8025" y="-1.9" rotation="0" />
  </GameObjects>
</Level>
