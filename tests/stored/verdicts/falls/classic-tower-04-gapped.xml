<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="wood" x="1.34" y="-3.375" rotation="90" />
    <Block type="RectFat" material="ice" x="1.89" y="-3.27" rotation="0" />
    <Block type="RectFat" material="ice" x="4.11" y="-3.27" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.66" y="-3.375" rotation="90" />
    <Block type="RectBig" material="wood" x="2.71" y="-2.93" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.105" y="-2.93" rotation="0" />
    <Block type="RectFat" material="ice" x="2.305" y="-2.59" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.01" y="-2.59" rotation="90" />
    <Block type="RectFat" material="ice" x="2.305" y="-2.145" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.01" y="-2.145" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.095" y="-1.805" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.28" y="-1.805" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.99" y="-1.465" rotation="90" />
    <Block type="RectFat" material="ice" x="3.695" y="-1.465" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.99" y="-1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.695" y="-1.02" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.72" y="-0.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.905" y="-0.68" rotation="0" />
    <Block type="RectFat" material="ice" x="2.305" y="-0.34" rotation="0" />
    <Block type="RectFat" material="ice" x="2.305" y="0.105" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.01" y="0.105" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.095" y="0.445" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.28" y="0.445" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.99" y="0.785" rotation="90" />
    <Block type="RectFat" material="ice" x="3.695" y="0.785" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.99" y="1.23" rotation="90" />
    <Block type="RectFat" material="ice" x="3.695" y="1.23" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.72" y="1.57" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.905" y="1.57" rotation="0" />
    <Block type="RectFat" material="ice" x="2.305" y="1.91" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.01" y="1.91" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.095" y="2.25" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.28" y="2.25" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.545" y="2.485" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.84" y="2.59" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.16" y="2.59" rotation="90" />
    <Block type="SquareTiny" material="wood" x="3.505" y="2.485" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.315" y="-0.33" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.2675" y="-2.58" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.685" y="0.795" rotation="0" />
  </GameObjects>
</Level>
