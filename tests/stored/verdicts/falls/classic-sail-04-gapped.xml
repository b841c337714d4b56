<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="stone" x="0.725" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="1.635" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="2.545" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="3.535" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="4.405" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="5.275" y="-3.27" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="-2.825" rotation="90" />
    <Block type="RectFat" material="stone" x="2.545" y="-2.825" rotation="0" />
    <Block type="RectFat" material="stone" x="4.545" y="-2.825" rotation="0" />
    <Block type="RectBig" material="ice" x="1.83" y="-2.485" rotation="0" />
    <Block type="RectBig" material="ice" x="3.923" y="-2.485" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="-2.145" rotation="90" />
    <Block type="RectFat" material="stone" x="2.525" y="-2.145" rotation="0" />
    <Block type="RectFat" material="stone" x="4.484" y="-2.145" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="-1.7" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.51" y="-1.7" rotation="90" />
    <Block type="RectFat" material="stone" x="4.424" y="-1.7" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.64" y="-1.36" rotation="0" />
    <Block type="RectBig" material="ice" x="3.55" y="-1.36" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.706" y="-1.36" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.91" y="-1.02" rotation="90" />
    <Block type="RectFat" material="stone" x="2.825" y="-1.02" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.616" y="-1.02" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.64" y="-0.68" rotation="0" />
    <Block type="RectBig" material="ice" x="3.645" y="-0.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="-0.34" rotation="90" />
    <Block type="RectFat" material="stone" x="2.675" y="-0.34" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.453" y="-0.34" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.64" y="0" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.675" y="0" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.655" y="0" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="0.34" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.21" y="0.34" rotation="90" />
    <Block type="RectFat" material="stone" x="3.927" y="0.34" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="0.785" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.21" y="0.785" rotation="90" />
    <Block type="RectFat" material="stone" x="3.758" y="0.785" rotation="0" />
    <Block type="RectBig" material="ice" x="1.83" y="1.125" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.425" y="1.125" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.98" y="1.125" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.91" y="1.465" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.21" y="1.465" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.632" y="1.465" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.867" y="1.36" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.905" y="1.805" rotation="90" />
    <Block type="RectBig" material="ice" x="2.21" y="1.805" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.632" y="1.805" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.905" y="2.04" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.305" y="2.04" rotation="90" />
    <Block type="RectBig" material="ice" x="2.578" y="2.04" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="2.38" rotation="90" />
    <Block type="RectFat" material="stone" x="2.793" y="2.38" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.352" y="2.275" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.91" y="2.825" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.014" y="2.72" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.64" y="3.165" rotation="0" />
    <Block type="SquareSmall" material="stone" x="1.015" y="3.505" rotation="0" />
    <Block type="RectFat" material="stone" x="1.686" y="3.505" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.316" y="3.4" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.905" y="3.845" rotation="90" />
    <Block type="RectTiny" material="ice" x="1.4" y="3.845" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.91" y="4.185" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.29" y="4.185" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.91" y="4.63" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.29" y="4.63" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.91" y="4.97" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.295" y="4.97" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.8265" y="0.35" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.56" y="-2.135" rotation="0" />
  </GameObjects>
</Level>
