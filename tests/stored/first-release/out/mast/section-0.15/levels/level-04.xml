<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectSmall" material="stone" x="2.425" y="-3.375" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.325" y="-3.375" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.895" y="-3.375" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.215" y="-3.14" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.815" y="-3.14" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.325" y="-3.14" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.785" y="-3.14" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.425" y="-2.905" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.575" y="-2.905" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.215" y="-2.67" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.025" y="-2.67" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.785" y="-2.67" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.3" y="-2.32" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.215" y="-2.32" rotation="0" />
  </GameObjects>
</Level>
