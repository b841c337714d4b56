<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareSmall" material="ice" x="0.559" y="-3.295" rotation="0" />
    <Block type="RectBig" material="ice" x="0.892" y="-2.5425" rotation="90" />
    <Block type="RectBig" material="ice" x="1.342" y="-2.5425" rotation="90" />
    <Block type="RectBig" material="ice" x="2.258" y="-2.5425" rotation="90" />
    <Block type="RectBig" material="ice" x="3.742" y="-2.5425" rotation="90" />
    <Block type="RectBig" material="ice" x="4.192" y="-2.5425" rotation="90" />
    <Block type="RectBig" material="ice" x="5.108" y="-2.5425" rotation="90" />
    <Block type="RectSmall" material="ice" x="5.373" y="-3.1025" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.622" y="-3.3925" rotation="90" />
    <Block type="RectTiny" material="ice" x="0.631" y="-2.9" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.117" y="-1.4925" rotation="0" />
    <Block type="RectBig" material="stone" x="2.295" y="-1.4925" rotation="0" />
    <Block type="RectBig" material="stone" x="4.257" y="-1.4925" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.573" y="-1.2925" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.542" y="-1.2925" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.132" y="-1.2925" rotation="0" />
    <Block type="RectMedium" material="ice" x="4.427" y="-1.2925" rotation="0" />
    <Block type="RectBig" material="stone" x="0.892" y="-0.2425" rotation="90" />
    <Block type="RectBig" material="stone" x="1.658" y="-0.2425" rotation="90" />
    <Block type="RectTiny" material="ice" x="1.942" y="-0.995" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.242" y="-0.995" rotation="90" />
    <Block type="RectBig" material="stone" x="2.542" y="-0.2425" rotation="90" />
    <Block type="RectBig" material="stone" x="3.458" y="-0.2425" rotation="90" />
    <Block type="RectTiny" material="ice" x="3.746" y="-0.995" rotation="90" />
    <Block type="RectTiny" material="ice" x="4.042" y="-0.995" rotation="90" />
    <Block type="RectBig" material="stone" x="4.342" y="-0.2425" rotation="90" />
    <Block type="RectBig" material="stone" x="5.108" y="-0.2425" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.092" y="-0.6975" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.894" y="-0.6975" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.275" y="0.8075" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.473" y="0.8075" rotation="0" />
    <Block type="RectBig" material="wood" x="4.257" y="0.8075" rotation="0" />
    <Block type="RectMedium" material="wood" x="1.573" y="1.0075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.28" y="1.0075" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.439" y="1.0075" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.011" y="1.0075" rotation="0" />
    <Block type="RectMedium" material="stone" x="1.273" y="1.2075" rotation="0" />
    <Block type="RectMedium" material="stone" x="3" y="1.2075" rotation="0" />
    <Block type="RectMedium" material="stone" x="4.723" y="1.2075" rotation="0" />
    <Block type="RectMedium" material="wood" x="1.273" y="1.4075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3" y="1.4075" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.727" y="1.4075" rotation="0" />
    <Block type="RectMedium" material="stone" x="1.273" y="1.6075" rotation="0" />
    <Block type="RectMedium" material="stone" x="3" y="1.6075" rotation="0" />
    <Block type="RectMedium" material="stone" x="4.723" y="1.6075" rotation="0" />
    <Block type="RectMedium" material="wood" x="1.273" y="1.8075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3" y="1.8075" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.727" y="1.8075" rotation="0" />
    <Block type="RectTiny" material="stone" x="0.689" y="2.0075" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.211" y="2.0075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="2.592" y="2.0075" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.118" y="2.0075" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.789" y="2.0075" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.311" y="2.0075" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.689" y="2.2075" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.211" y="2.2075" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.882" y="2.2075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.408" y="2.2075" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.692" y="2.2075" rotation="90" />
    <Block type="RectTiny" material="wood" x="5.05" y="2.2075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.408" y="2.2075" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.689" y="2.4075" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.211" y="2.4075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.592" y="2.4075" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.118" y="2.4075" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.789" y="2.4075" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.311" y="2.4075" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.689" y="2.6075" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.882" y="2.6075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.408" y="2.6075" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.692" y="2.6075" rotation="90" />
    <Block type="RectTiny" material="wood" x="5.039" y="2.6075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.408" y="2.6075" rotation="90" />
    <Pig type="BasicSmall" material="" x="1.275" y="-0.9635" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.8" y="-3.263" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.725" y="-0.9635" rotation="0" />
  </GameObjects>
</Level>
