<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="Triangle" material="ice" x="1.395" y="-3.11" rotation="90" />
    <Block type="RectFat" material="ice" x="2.282" y="-3.295" rotation="0" />
    <Block type="RectFat" material="ice" x="4.213" y="-3.295" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.707" y="-3.3925" rotation="90" />
    <Block type="RectFat" material="ice" x="2.182" y="-2.9" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.011" y="-2.9" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.313" y="-2.9975" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.972" y="-2.6025" rotation="90" />
    <Block type="RectBig" material="wood" x="3.177" y="-2.6025" rotation="0" />
    <Block type="RectFat" material="ice" x="2.262" y="-2.305" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="-2.305" rotation="90" />
    <Block type="RectFat" material="ice" x="2.262" y="-1.91" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="-1.91" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.972" y="-1.6125" rotation="90" />
    <Block type="RectBig" material="wood" x="3.177" y="-1.6125" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.972" y="-1.315" rotation="90" />
    <Block type="RectFat" material="ice" x="3.738" y="-1.315" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.972" y="-0.92" rotation="90" />
    <Block type="RectFat" material="ice" x="3.738" y="-0.92" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.028" y="-0.6225" rotation="90" />
    <Block type="RectFat" material="ice" x="2.262" y="-0.325" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="-0.325" rotation="90" />
    <Block type="RectFat" material="ice" x="2.262" y="0.07" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="0.07" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.972" y="0.3675" rotation="90" />
    <Block type="RectBig" material="wood" x="3.177" y="0.3675" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.972" y="0.665" rotation="90" />
    <Block type="RectFat" material="ice" x="3.738" y="0.665" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.972" y="1.06" rotation="90" />
    <Block type="RectFat" material="ice" x="3.738" y="1.06" rotation="0" />
    <Block type="RectBig" material="wood" x="2.823" y="1.3575" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.028" y="1.3575" rotation="90" />
    <Block type="RectFat" material="ice" x="2.262" y="1.655" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="1.655" rotation="90" />
    <Block type="RectFat" material="ice" x="2.262" y="2.05" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.028" y="2.05" rotation="90" />
    <Block type="RectBig" material="wood" x="3.057" y="2.3475" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.592" y="2.5475" rotation="90" />
    <Block type="CircleSmall" material="ice" x="3" y="2.665" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.492" y="2.5475" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.2899" y="-2.2735" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.2374" y="1.6865" rotation="0" />
  </GameObjects>
</Level>
