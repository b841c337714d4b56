<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectSmall" material="ice" x="1.76" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="ice" x="3" y="-3.06" rotation="90" />
    <Block type="RectFat" material="ice" x="4.135" y="-3.06" rotation="90" />
    <Block type="RectBig" material="wood" x="2.68" y="-2.51" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.115" y="-2.51" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.865" y="-2.275" rotation="0" />
    <Block type="RectBig" material="ice" x="3.3" y="-2.275" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.515" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.38" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
