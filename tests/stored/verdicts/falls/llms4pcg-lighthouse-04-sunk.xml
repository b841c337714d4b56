<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="stone" x="0.88" y="-3.378" rotation="90" />
    <Block type="SquareSmall" material="ice" x="1.228" y="-3.276" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.385" y="-3.276" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.615" y="-3.276" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.772" y="-3.276" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.12" y="-3.378" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.156" y="-2.944" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.391" y="-2.841" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.385" y="-2.841" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.615" y="-2.841" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.609" y="-2.841" rotation="90" />
    <Block type="SquareTiny" material="stone" x="4.844" y="-2.944" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.375" y="-2.510" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.25" y="-2.510" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.75" y="-2.510" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.625" y="-2.510" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.717" y="-2.280" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.385" y="-2.280" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.615" y="-2.280" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.283" y="-2.280" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.802" y="-2.051" rotation="0" />
    <Block type="SquareTiny" material="stone" x="2.355" y="-2.051" rotation="90" />
    <Block type="RectBig" material="stone" x="3.518" y="-2.051" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.803" y="-1.719" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3" y="-1.719" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.197" y="-1.719" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.805" y="-1.285" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.915" y="-1.285" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.09" y="-1.285" rotation="0" />
    <Block type="RectBig" material="stone" x="2.772" y="-0.953" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.043" y="-0.953" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.032" y="-0.621" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.065" y="-0.621" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.073" y="-0.621" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.091" y="-0.187" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.065" y="-0.187" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.014" y="-0.187" rotation="90" />
    <Block type="RectBig" material="stone" x="2.932" y="0.145" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.054" y="0.476" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.96" y="0.476" rotation="90" />
    <Block type="SquareSmall" material="ice" x="3.841" y="0.476" rotation="0" />
    <Block type="RectBig" material="stone" x="3.008" y="0.808" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.115" y="1.272" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.96" y="1.272" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.885" y="1.272" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.135" y="1.838" rotation="90" />
    <Block type="RectTiny" material="wood" x="3" y="1.838" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.865" y="1.838" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.138" y="2.169" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.127" y="2.169" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.138" y="2.399" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.56" y="2.399" rotation="0" />
    <Block type="RectBig" material="stone" x="2.63" y="2.628" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.05" y="2.628" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.21" y="2.960" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.54" y="2.960" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.775" y="2.857" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.105" y="2.857" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.46" y="2.960" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.79" y="2.960" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.21" y="3.394" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.54" y="3.394" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.46" y="3.394" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.79" y="3.394" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.205" y="3.726" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.54" y="3.726" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.455" y="3.726" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.795" y="3.726" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.315" y="4.058" rotation="0" />
    <Block type="RectFat" material="ice" x="2.997" y="4.058" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.685" y="4.058" rotation="0" />
    <Block type="RectMedium" material="stone" x="2.858" y="4.389" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.855" y="4.389" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.283" y="4.619" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.54" y="4.721" rotation="90" />
    <Block type="SquareSmall" material="ice" x="2.905" y="4.721" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.355" y="4.721" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.717" y="4.619" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.359" y="-1.709" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.4225" y="1.150" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.9625" y="3.199" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="-3.266" rotation="0" />
  </GameObjects>
</Level>
