<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectSmall" material="wood" x="4.4" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.6" y="-3.06" rotation="90" />
    <Block type="RectMedium" material="ice" x="5" y="-2.51" rotation="0" />
    <Pig type="BasicSmall" material="" x="5" y="-3.26" rotation="0" />
    <Platform type="Platform" material="" x="0" y="1" rotation="0" scaleX="2.5" scaleY="0.5" />
    <TNT type="" material="" x="-0.4" y="1.505" rotation="0" />
    <Pig type="BasicSmall" material="" x="0.4" y="1.4" rotation="0" />
  </GameObjects>
</Level>
