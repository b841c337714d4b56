<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
    <Bird type="BirdRed" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="ice" x="-1.895" y="-3.375" rotation="90" />
    <Block type="RectMedium" material="wood" x="-0.639" y="-3.375" rotation="0" />
    <Block type="RectSmall" material="wood" x="-1.34" y="-3.14" rotation="0" />
    <Block type="RectTiny" material="wood" x="-0.639" y="-3.14" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-0.139" y="-3.14" rotation="90" />
    <Block type="RectFat" material="stone" x="-1.42" y="-2.59" rotation="90" />
    <Block type="RectFat" material="stone" x="-0.37" y="-2.59" rotation="90" />
    <Block type="SquareTiny" material="wood" x="-1.542" y="-2.04" rotation="90" />
    <Block type="RectSmall" material="wood" x="-0.91" y="-2.04" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-0.257" y="-2.04" rotation="90" />
    <Block type="RectBig" material="wood" x="-1.537" y="-0.885" rotation="90" />
    <Block type="RectBig" material="stone" x="-1.225" y="-0.885" rotation="90" />
    <Block type="RectBig" material="stone" x="-0.262" y="-0.885" rotation="90" />
    <Block type="RectTiny" material="ice" x="-1.432" y="0.27" rotation="0" />
    <Block type="RectSmall" material="wood" x="-0.744" y="0.27" rotation="0" />
    <Block type="RectTiny" material="ice" x="-1.056" y="0.505" rotation="0" />
    <Block type="SquareTiny" material="ice" x="-0.633" y="0.505" rotation="90" />
    <Block type="RectMedium" material="stone" x="0.961" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.837" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.911" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.961" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="stone" x="5.011" y="-2.645" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.965" y="-1.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.855" y="-1.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.88" y="-1.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.916" y="-1.68" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.966" y="-1.68" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.806" y="-1.445" rotation="90" />
    <Block type="RectBig" material="wood" x="2.005" y="-1.445" rotation="0" />
    <Block type="RectBig" material="wood" x="4.165" y="-1.445" rotation="0" />
    <Pig type="BasicSmall" material="" x="-0.895" y="-2.79" rotation="0" />
    <Pig type="BasicMedium" material="" x="2.374" y="-3.105" rotation="0" />
    <TNT type="" material="" x="-0.7435" y="-1.585" rotation="0" />
  </GameObjects>
</Level>
