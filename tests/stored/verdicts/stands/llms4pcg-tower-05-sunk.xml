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
    <Block type="SquareTiny" material="stone" x="1.34" y="-3.379" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.705" y="-3.379" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="-2.669" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.06" y="-2.669" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.01" y="-2.669" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.405" y="-3.379" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.66" y="-3.379" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.705" y="-3.150" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.405" y="-3.150" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="-1.732" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.04" y="-1.732" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="-1.732" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="-0.794" rotation="90" />
    <Block type="RectMedium" material="ice" x="3" y="-0.794" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.01" y="-0.794" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="0.143" rotation="90" />
    <Block type="RectMedium" material="stone" x="3" y="0.143" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="0.143" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.99" y="1.081" rotation="90" />
    <Block type="RectMedium" material="ice" x="3" y="1.081" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.01" y="1.081" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.985" y="2.018" rotation="90" />
    <Block type="RectMedium" material="stone" x="3" y="2.018" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.015" y="2.018" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.305" y="2.247" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.7" y="2.349" rotation="90" />
    <Block type="SquareSmall" material="wood" x="3.195" y="2.349" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.655" y="2.247" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.505" y="0.483" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.535" y="-3.267" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.495" y="-1.392" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.495" y="0.483" rotation="0" />
  </GameObjects>
</Level>
