<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="wood" x="3.4115" y="-3.375" rotation="90" />
    <Block type="SquareSmall" material="ice" x="0.035" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="1.285" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="1.735" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="4.265" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="4.715" y="-3.27" rotation="90" />
    <Block type="SquareSmall" material="ice" x="5.965" y="-3.27" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.66" y="-2.93" rotation="0" />
    <Block type="RectMedium" material="wood" x="5.34" y="-2.93" rotation="0" />
    <Block type="RectMedium" material="stone" x="2.08" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.92" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="-0.07" y="-1.965" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.39" y="-1.965" rotation="90" />
    <Block type="RectMedium" material="stone" x="4.61" y="-1.965" rotation="90" />
    <Block type="RectMedium" material="stone" x="6.07" y="-1.965" rotation="90" />
    <Block type="RectBig" material="wood" x="3" y="-1.68" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.185" y="-1.34" rotation="90" />
    <Block type="SquareSmall" material="ice" x="3.815" y="-1.34" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.66" y="-1" rotation="0" />
    <Block type="RectBig" material="wood" x="3" y="-1" rotation="0" />
    <Block type="RectMedium" material="wood" x="5.34" y="-1" rotation="0" />
    <Block type="SquareHole" material="ice" x="2.56" y="-0.455" rotation="90" />
    <Block type="SquareHole" material="ice" x="3.44" y="-0.455" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.07" y="-0.45" rotation="90" />
    <Block type="RectSmall" material="stone" x="0.56" y="-0.45" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.44" y="-0.45" rotation="90" />
    <Block type="RectSmall" material="stone" x="6.07" y="-0.45" rotation="90" />
    <Block type="RectSmall" material="wood" x="3" y="0.09" rotation="0" />
    <Block type="RectSmall" material="wood" x="0.245" y="0.1" rotation="0" />
    <Block type="RectSmall" material="wood" x="5.755" y="0.1" rotation="0" />
    <Block type="RectTiny" material="stone" x="-0.07" y="0.44" rotation="90" />
    <Block type="RectTiny" material="stone" x="0.56" y="0.44" rotation="90" />
    <Block type="RectTiny" material="stone" x="5.44" y="0.44" rotation="90" />
    <Block type="RectTiny" material="stone" x="6.07" y="0.44" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.245" y="0.78" rotation="0" />
    <Block type="RectSmall" material="wood" x="5.755" y="0.78" rotation="0" />
    <Block type="RectMedium" material="stone" x="2.27" y="0.82" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.73" y="0.82" rotation="90" />
    <Block type="RectMedium" material="wood" x="3" y="1.785" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.27" y="2.015" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.73" y="2.015" rotation="0" />
    <Block type="RectBig" material="wood" x="3" y="2.245" rotation="0" />
    <Pig type="BasicMedium" material="" x="2.7483" y="-3.105" rotation="0" />
    <Pig type="BasicSmall" material="" x="0.66" y="-2.58" rotation="0" />
    <Pig type="BasicSmall" material="" x="5.34" y="-2.58" rotation="0" />
  </GameObjects>
</Level>
