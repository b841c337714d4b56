<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="stone" x="1.34" y="-3.375" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.705" y="-3.375" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="-2.645" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.06" y="-2.645" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.405" y="-3.375" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.66" y="-3.375" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.705" y="-3.14" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.405" y="-3.14" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="-1.68" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.04" y="-1.68" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="-1.68" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="-0.715" rotation="90" />
    <Block type="RectMedium" material="ice" x="3" y="-0.715" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.01" y="-0.715" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="0.25" rotation="90" />
    <Block type="RectMedium" material="stone" x="3" y="0.25" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="0.25" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="1.215" rotation="90" />
    <Block type="RectMedium" material="ice" x="3" y="1.215" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.01" y="1.215" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="2.18" rotation="90" />
    <Block type="RectMedium" material="stone" x="3" y="2.18" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="2.18" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.305" y="2.415" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.7" y="2.52" rotation="90" />
    <Block type="SquareSmall" material="wood" x="3.195" y="2.52" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.655" y="2.415" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.505" y="0.6" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.535" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.495" y="-1.33" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.495" y="0.6" rotation="0" />
  </GameObjects>
</Level>
