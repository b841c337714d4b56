<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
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
    <Block type="RectFat" material="wood" x="1.082" y="-3.295" rotation="0" />
    <Block type="RectFat" material="wood" x="3" y="-3.295" rotation="0" />
    <Block type="RectFat" material="wood" x="4.918" y="-3.295" rotation="0" />
    <Block type="RectFat" material="stone" x="1.246" y="-2.9" rotation="0" />
    <Block type="RectFat" material="stone" x="3.032" y="-2.9" rotation="0" />
    <Block type="RectFat" material="stone" x="4.754" y="-2.9" rotation="0" />
    <Block type="RectBig" material="wood" x="1.944" y="-2.6025" rotation="0" />
    <Block type="RectBig" material="wood" x="3.85" y="-2.6025" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.907" y="-2.6025" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.476" y="-2.4025" rotation="90" />
    <Block type="RectFat" material="wood" x="1.979" y="-2.305" rotation="0" />
    <Block type="RectFat" material="wood" x="4.021" y="-2.305" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.524" y="-2.4025" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.777" y="-2.0075" rotation="90" />
    <Block type="RectBig" material="stone" x="2.993" y="-2.0075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.223" y="-2.0075" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.965" y="-1.8075" rotation="0" />
    <Block type="RectBig" material="wood" x="3.281" y="-1.8075" rotation="0" />
    <Block type="RectBig" material="stone" x="2.802" y="-1.6075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="4.049" y="-1.6075" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.027" y="-1.4075" rotation="90" />
    <Block type="RectBig" material="wood" x="3.122" y="-1.4075" rotation="0" />
    <Block type="RectBig" material="wood" x="2.993" y="-1.2075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.158" y="-1.0075" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.161" y="-1.0075" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.893" y="-0.8075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.788" y="-0.8075" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.55" y="-0.6075" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.45" y="-0.6075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3" y="-0.4075" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.43" y="-0.2075" rotation="0" />
    <Block type="RectTiny" material="stone" x="3" y="-0.2075" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.57" y="-0.2075" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.648" y="-0.0075" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.289" y="-0.0075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.642" y="-0.0075" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.377" y="0.1925" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.742" y="0.1925" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.333" y="0.1925" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.678" y="0.3925" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.342" y="0.3925" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.612" y="0.3925" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.392" y="0.5925" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.742" y="0.5925" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.318" y="0.5925" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.35" y="0.7925" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.527" y="0.7925" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.889" y="0.9925" rotation="0" />
    <Block type="RectFat" material="wood" x="2.552" y="1.09" rotation="0" />
    <Block type="RectFat" material="wood" x="3.448" y="1.09" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.111" y="0.9925" rotation="0" />
    <Block type="RectFat" material="wood" x="2.449" y="1.485" rotation="0" />
    <Block type="RectFat" material="wood" x="3.551" y="1.485" rotation="0" />
    <Block type="RectFat" material="wood" x="2.187" y="1.88" rotation="0" />
    <Block type="RectFat" material="wood" x="3.813" y="1.88" rotation="0" />
    <Block type="RectBig" material="wood" x="2.649" y="2.1775" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.792" y="2.1775" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.105" y="2.1775" rotation="0" />
    <Block type="RectFat" material="stone" x="2.169" y="2.475" rotation="0" />
    <Block type="RectBig" material="wood" x="2.827" y="2.7725" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.024" y="2.7725" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.122" y="2.9725" rotation="90" />
    <Block type="RectFat" material="stone" x="2.63" y="3.07" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.289" y="3.07" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.66" y="3.07" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.864" y="2.9725" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.773" y="3.3675" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.13" y="3.3675" rotation="0" />
    <Platform type="Platform" material="" x="1.824" y="0.825" rotation="0" scaleX="0.3875" scaleY="0.1875" />
    <Platform type="Platform" material="" x="1.926" y="1.615" rotation="0" scaleX="0.378125" scaleY="0.1875" />
    <Platform type="Platform" material="" x="4.074" y="1.615" rotation="0" scaleX="0.378125" scaleY="0.1875" />
    <Platform type="Platform" material="" x="3.851" y="2.805" rotation="0" scaleX="0.190625" scaleY="0.1875" />
    <Pig type="BasicSmall" material="" x="3.893" y="-3.263" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.123" y="-3.263" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.9998" y="3.6965" rotation="0" />
  </GameObjects>
</Level>
