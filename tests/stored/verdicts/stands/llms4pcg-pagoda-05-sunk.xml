<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectTiny" material="ice" x="0.31" y="-3.273" rotation="90" />
    <Block type="RectTiny" material="ice" x="0.61" y="-3.273" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.01" y="-2.655" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.96" y="-2.655" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.01" y="-2.655" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.06" y="-2.655" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.99" y="-2.655" rotation="90" />
    <Block type="SquareSmall" material="ice" x="5.335" y="-3.273" rotation="0" />
    <Block type="RectTiny" material="ice" x="5.69" y="-3.273" rotation="90" />
    <Block type="RectBig" material="wood" x="1.93" y="-1.701" rotation="0" />
    <Block type="RectBig" material="wood" x="4.07" y="-1.701" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.015" y="-1.468" rotation="0" />
    <Block type="RectMedium" material="wood" x="1.46" y="-0.746" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.23" y="-0.746" rotation="90" />
    <Block type="RectMedium" material="wood" x="3" y="-0.746" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.77" y="-0.746" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.54" y="-0.746" rotation="90" />
    <Block type="RectTiny" material="ice" x="4.915" y="-1.468" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.145" y="-1.236" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.855" y="-1.236" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.904" y="0.208" rotation="0" />
    <Block type="RectTiny" material="wood" x="3" y="0.208" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.096" y="0.208" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.498" y="0.440" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.91" y="1.162" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.26" y="1.162" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.31" y="1.162" rotation="90" />
    <Block type="RectMedium" material="stone" x="4.09" y="1.162" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.502" y="0.440" rotation="90" />
    <Block type="RectBig" material="wood" x="3.05" y="2.116" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.6" y="2.348" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.4" y="2.348" rotation="0" />
    <Block type="RectFat" material="stone" x="2.465" y="2.892" rotation="90" />
    <Block type="RectFat" material="stone" x="3.535" y="2.892" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.99" y="3.436" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.449" y="3.668" rotation="90" />
    <Block type="SquareSmall" material="wood" x="2.853" y="3.772" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.252" y="3.772" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.551" y="3.668" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.86" y="4.212" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.105" y="4.212" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.86" y="4.652" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.14" y="4.652" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.855" y="4.988" rotation="90" />
    <Block type="SquareTiny" material="wood" x="3.145" y="4.988" rotation="90" />
    <Pig type="BasicSmall" material="" x="4.525" y="-3.263" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="2.694" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.845" y="-1.355" rotation="0" />
  </GameObjects>
</Level>
