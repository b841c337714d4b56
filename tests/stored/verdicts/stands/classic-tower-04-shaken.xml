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
    <Block type="SquareTiny" material="wood" x="1.326" y="-3.375" rotation="90" />
    <Block type="RectFat" material="ice" x="1.875" y="-3.27" rotation="0" />
    <Block type="RectFat" material="ice" x="4.082" y="-3.27" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.651" y="-3.375" rotation="90" />
    <Block type="RectBig" material="wood" x="2.689" y="-2.93" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.115" y="-2.93" rotation="0" />
    <Block type="RectFat" material="ice" x="2.282" y="-2.59" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.026" y="-2.59" rotation="90" />
    <Block type="RectFat" material="ice" x="2.280" y="-2.145" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.004" y="-2.145" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.118" y="-1.805" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.297" y="-1.805" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.008" y="-1.465" rotation="90" />
    <Block type="RectFat" material="ice" x="3.721" y="-1.465" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.980" y="-1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.715" y="-1.02" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.721" y="-0.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.889" y="-0.68" rotation="0" />
    <Block type="RectFat" material="ice" x="2.307" y="-0.34" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.989" y="-0.34" rotation="90" />
    <Block type="RectFat" material="ice" x="2.296" y="0.105" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.035" y="0.105" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.103" y="0.445" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.286" y="0.445" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.019" y="0.785" rotation="90" />
    <Block type="RectFat" material="ice" x="3.717" y="0.785" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.966" y="1.23" rotation="90" />
    <Block type="RectFat" material="ice" x="3.677" y="1.23" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.748" y="1.57" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.891" y="1.57" rotation="0" />
    <Block type="RectFat" material="ice" x="2.297" y="1.91" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.000" y="1.91" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.083" y="2.25" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.264" y="2.25" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.565" y="2.485" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.868" y="2.59" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.139" y="2.59" rotation="90" />
    <Block type="SquareTiny" material="wood" x="3.481" y="2.485" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.315" y="-0.33" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.2675" y="-2.58" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.685" y="0.795" rotation="0" />
  </GameObjects>
</Level>
