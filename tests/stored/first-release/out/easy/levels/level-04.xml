<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
    <Bird type="BirdRed" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectSmall" material="stone" x="-1.61" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="-1.368" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="-1.068" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.159" y="-3.06" rotation="90" />
    <Block type="SquareSmall" material="ice" x="-1.505" y="-2.405" rotation="0" />
    <Block type="RectFat" material="ice" x="-0.603" y="-2.405" rotation="0" />
    <Block type="RectFat" material="wood" x="-1.295" y="-1.96" rotation="0" />
    <Block type="SquareSmall" material="wood" x="-0.492" y="-1.96" rotation="0" />
    <Block type="RectFat" material="stone" x="-1.505" y="-1.305" rotation="90" />
    <Block type="RectFat" material="stone" x="-0.972" y="-1.305" rotation="90" />
    <Block type="RectTiny" material="ice" x="-0.587" y="-1.515" rotation="90" />
    <Block type="RectSmall" material="wood" x="-1.61" y="-0.44" rotation="90" />
    <Block type="RectTiny" material="ice" x="-1.203" y="-0.755" rotation="0" />
    <Block type="SquareTiny" material="stone" x="1.556" y="-3.375" rotation="90" />
    <Block type="SquareHole" material="ice" x="2.262" y="-3.065" rotation="0" />
    <Block type="SquareHole" material="ice" x="3.971" y="-3.065" rotation="0" />
    <Block type="SquareHole" material="ice" x="5.046" y="-3.065" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.751" y="-3.375" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.121" y="-2.52" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.406" y="-2.52" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.971" y="-2.52" rotation="90" />
    <Block type="RectFat" material="ice" x="3.047" y="-2.18" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.261" y="-2.18" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.576" y="-2.18" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.117" y="-1.84" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.826" y="-1.84" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.437" y="-1.605" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.146" y="-1.605" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.374" y="-1.265" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.374" y="-0.925" rotation="90" />
    <Pig type="BasicMedium" material="" x="-2.61" y="-3.105" rotation="0" />
    <Pig type="BasicSmall" material="" x="-1.203" y="-0.405" rotation="0" />
    <Pig type="BasicSmall" material="" x="-0.6135" y="-3.26" rotation="0" />
    <Pig type="BasicMedium" material="" x="3.1165" y="-3.105" rotation="0" />
  </GameObjects>
</Level>
