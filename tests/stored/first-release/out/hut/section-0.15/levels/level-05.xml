<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdBlack" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="wood" x="2.015" y="-3.06" rotation="90" />
    <Block type="RectFat" material="wood" x="2.465" y="-3.06" rotation="90" />
    <Block type="RectBig" material="wood" x="2.84" y="-2.455" rotation="90" />
    <Block type="RectBig" material="wood" x="3.16" y="-2.455" rotation="90" />
    <Block type="SquareHole" material="stone" x="3.78" y="-3.065" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.775" y="-2.52" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.225" y="-2.51" rotation="0" />
    <Block type="Triangle" material="stone" x="3.79" y="-1.985" rotation="0" />
    <Block type="Triangle" material="stone" x="2.21" y="-1.975" rotation="90" />
    <Pig type="BasicSmall" material="" x="3" y="-1.185" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.5675" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
