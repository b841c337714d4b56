<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectMedium" material="wood" x="1.073" y="-3.3925" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.639" y="-3.3925" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.373" y="-3.3925" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.511" y="-3.3925" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.073" y="-3.1925" rotation="0" />
    <Block type="RectTiny" material="ice" x="2.163" y="-3.1925" rotation="0" />
    <Block type="RectMedium" material="ice" x="3.323" y="-3.1925" rotation="0" />
    <Block type="RectMedium" material="ice" x="4.927" y="-3.1925" rotation="0" />
    <Block type="RectBig" material="wood" x="0.892" y="-2.1425" rotation="90" />
    <Block type="RectBig" material="wood" x="1.742" y="-2.1425" rotation="90" />
    <Block type="RectBig" material="wood" x="2.642" y="-2.1425" rotation="90" />
    <Block type="RectBig" material="wood" x="3.542" y="-2.1425" rotation="90" />
    <Block type="RectBig" material="wood" x="4.45" y="-2.1425" rotation="90" />
    <Block type="SquareSmall" material="stone" x="4.787" y="-2.895" rotation="0" />
    <Block type="SquareSmall" material="stone" x="4.759" y="-2.5" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.764" y="-1.9125" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.733" y="-1.4225" rotation="90" />
    <Block type="RectBig" material="ice" x="1.743" y="-1.0925" rotation="0" />
    <Block type="RectBig" material="ice" x="3.793" y="-1.0925" rotation="0" />
    <Block type="RectBig" material="wood" x="0.892" y="-0.0425" rotation="90" />
    <Block type="RectBig" material="wood" x="1.647" y="-0.0425" rotation="90" />
    <Block type="RectBig" material="wood" x="2.402" y="-0.0425" rotation="90" />
    <Block type="RectBig" material="wood" x="3.157" y="-0.0425" rotation="90" />
    <Block type="RectBig" material="wood" x="3.912" y="-0.0425" rotation="90" />
    <Block type="RectBig" material="stone" x="4.132" y="-0.0425" rotation="90" />
    <Block type="SquareSmall" material="stone" x="4.494" y="-0.795" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.384" y="-0.2075" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.892" y="1.0075" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.804" y="1.0075" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.37" y="1.0075" rotation="0" />
    <Block type="RectMedium" material="wood" x="1.573" y="1.2075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.282" y="1.2075" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.573" y="1.4075" rotation="0" />
    <Block type="RectMedium" material="ice" x="3.189" y="1.4075" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.892" y="1.8975" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.742" y="1.8975" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.473" y="1.8975" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.264" y="1.8975" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.673" y="1.6075" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.565" y="1.8075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.546" y="2.0075" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.573" y="2.3875" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.872" y="2.3875" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.182" y="2.5875" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.471" y="2.5875" rotation="0" />
    <Block type="RectSmall" material="wood" x="0.892" y="3.0775" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.182" y="3.0775" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.442" y="3.0775" rotation="90" />
    <Block type="SquareHole" material="wood" x="2.074" y="3.0775" rotation="0" />
    <Block type="Triangle" material="stone" x="2.853" y="3.07" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.892" y="3.5675" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.826" y="3.5675" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.892" y="3.865" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.534" y="3.7675" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.754" y="3.7675" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.892" y="4.1625" rotation="90" />
    <Block type="RectFat" material="stone" x="1.211" y="4.6375" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.892" y="4.6525" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.1253" y="-2.8635" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.317" y="1.7365" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.0245" y="-0.7635" rotation="0" />
  </GameObjects>
</Level>
