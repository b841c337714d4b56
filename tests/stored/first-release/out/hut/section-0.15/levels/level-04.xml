<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="wood" x="2.015" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.96" y="-3.06" rotation="90" />
    <Block type="RectFat" material="wood" x="3.985" y="-3.06" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.922" y="-2.405" rotation="90" />
    <Block type="RectFat" material="stone" x="2.525" y="-2.405" rotation="0" />
    <Block type="RectFat" material="stone" x="3.42" y="-2.405" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.078" y="-2.405" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.199" y="-2.065" rotation="90" />
    <Block type="RectFat" material="stone" x="2.771" y="-1.96" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.439" y="-1.96" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.779" y="-2.065" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.733" y="-1.62" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.01" y="-1.515" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.245" y="-1.62" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.54" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.42" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
