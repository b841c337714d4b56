<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="ice" x="2.075" y="-3.27" rotation="0" />
    <Block type="RectFat" material="ice" x="3.925" y="-3.27" rotation="0" />
    <Block type="RectFat" material="ice" x="2.075" y="-2.825" rotation="0" />
    <Block type="RectFat" material="ice" x="3.925" y="-2.825" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.885" y="-2.485" rotation="0" />
    <Block type="RectMedium" material="stone" x="3" y="-2.485" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.135" y="-2.485" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.075" y="-2.25" rotation="0" />
    <Block type="RectMedium" material="ice" x="3.51" y="-2.25" rotation="0" />
    <Pig type="BasicMedium" material="" x="3" y="-3.105" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.075" y="-1.9" rotation="0" />
  </GameObjects>
</Level>
