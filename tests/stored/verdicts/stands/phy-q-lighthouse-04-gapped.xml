<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="ice" x="0.842" y="-3.3925" rotation="90" />
    <Block type="RectFat" material="wood" x="1.344" y="-3.295" rotation="0" />
    <Block type="RectFat" material="wood" x="2.218" y="-3.295" rotation="0" />
    <Block type="RectFat" material="stone" x="3.782" y="-3.295" rotation="0" />
    <Block type="RectFat" material="wood" x="4.656" y="-3.295" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.158" y="-3.3925" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.098" y="-2.9975" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.302" y="-2.9" rotation="90" />
    <Block type="RectFat" material="wood" x="1.882" y="-2.9" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.508" y="-2.9" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.492" y="-2.9" rotation="90" />
    <Block type="RectFat" material="wood" x="4.408" y="-2.9" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.902" y="-2.9975" rotation="90" />
    <Block type="SquareSmall" material="wood" x="1.485" y="-2.505" rotation="0" />
    <Block type="RectFat" material="wood" x="2.218" y="-2.505" rotation="0" />
    <Block type="RectFat" material="wood" x="3.782" y="-2.505" rotation="0" />
    <Block type="SquareSmall" material="stone" x="4.515" y="-2.505" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.759" y="-2.2075" rotation="0" />
    <Block type="RectTiny" material="ice" x="2.411" y="-2.2075" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.589" y="-2.2075" rotation="0" />
    <Block type="RectSmall" material="wood" x="4.241" y="-2.2075" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.831" y="-2.0075" rotation="0" />
    <Block type="RectBig" material="wood" x="3.343" y="-2.0075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.459" y="-2.0075" rotation="90" />
    <Block type="RectFat" material="stone" x="1.953" y="-1.71" rotation="0" />
    <Block type="RectFat" material="stone" x="4.047" y="-1.71" rotation="0" />
    <Block type="RectFat" material="stone" x="2.052" y="-1.315" rotation="0" />
    <Block type="RectFat" material="stone" x="3.948" y="-1.315" rotation="0" />
    <Block type="SquareTiny" material="stone" x="1.805" y="-1.0175" rotation="90" />
    <Block type="RectBig" material="wood" x="3.005" y="-1.0175" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.195" y="-1.0175" rotation="90" />
    <Block type="RectFat" material="wood" x="2.168" y="-0.72" rotation="0" />
    <Block type="RectFat" material="wood" x="3.832" y="-0.72" rotation="0" />
    <Block type="RectBig" material="wood" x="2.761" y="-0.4225" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.993" y="-0.4225" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.963" y="-0.125" rotation="90" />
    <Block type="RectFat" material="wood" x="3.747" y="-0.125" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.006" y="0.27" rotation="90" />
    <Block type="RectFat" material="wood" x="3.704" y="0.27" rotation="0" />
    <Block type="RectBig" material="wood" x="2.875" y="0.5675" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.976" y="0.5675" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.056" y="0.865" rotation="90" />
    <Block type="RectFat" material="wood" x="3.654" y="0.865" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.082" y="1.26" rotation="90" />
    <Block type="RectFat" material="wood" x="3.628" y="1.26" rotation="0" />
    <Block type="RectBig" material="wood" x="3.035" y="1.5575" rotation="0" />
    <Block type="RectFat" material="wood" x="2.401" y="1.855" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.889" y="1.855" rotation="90" />
    <Block type="RectFat" material="wood" x="2.415" y="2.25" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.875" y="2.25" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.139" y="2.5475" rotation="0" />
    <Block type="RectBig" material="ice" x="3.457" y="2.5475" rotation="0" />
    <Block type="RectFat" material="wood" x="2.482" y="2.845" rotation="0" />
    <Block type="RectFat" material="wood" x="3.266" y="2.845" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.808" y="2.845" rotation="90" />
    <Block type="RectTiny" material="ice" x="4.211" y="2.7475" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.192" y="3.1425" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.558" y="3.1425" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.442" y="3.1425" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.808" y="3.1425" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.192" y="3.6325" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.558" y="3.6325" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.442" y="3.6325" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.808" y="3.6325" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.192" y="4.1225" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.127" y="4.1225" rotation="0" />
    <Block type="RectFat" material="ice" x="2.362" y="4.42" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.831" y="4.42" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.177" y="4.7175" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.142" y="4.7175" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.442" y="4.9175" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.743" y="5.015" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.257" y="5.015" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.651" y="4.9175" rotation="90" />
    <Pig type="BasicSmall" material="" x="3" y="-3.263" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.7101" y="0.8965" rotation="0" />
  </GameObjects>
</Level>
