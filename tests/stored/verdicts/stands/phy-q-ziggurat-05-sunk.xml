<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectTiny" material="stone" x="-1.708" y="-3.296" rotation="90" />
    <Block type="RectFat" material="ice" x="-0.218" y="-3.296" rotation="0" />
    <Block type="RectFat" material="ice" x="1.732" y="-3.296" rotation="0" />
    <Block type="RectFat" material="ice" x="3.532" y="-3.296" rotation="0" />
    <Block type="RectFat" material="ice" x="5.482" y="-3.296" rotation="0" />
    <Block type="RectFat" material="ice" x="7.418" y="-3.296" rotation="0" />
    <Block type="RectMedium" material="wood" x="-1.027" y="-3.000" rotation="0" />
    <Block type="RectBig" material="wood" x="0.779" y="-3.000" rotation="0" />
    <Block type="RectBig" material="wood" x="2.685" y="-3.000" rotation="0" />
    <Block type="RectBig" material="wood" x="4.693" y="-3.000" rotation="0" />
    <Block type="RectBig" material="wood" x="6.643" y="-3.000" rotation="0" />
    <Block type="SquareTiny" material="wood" x="7.708" y="-3.000" rotation="90" />
    <Block type="RectSmall" material="wood" x="-1.418" y="-2.800" rotation="0" />
    <Block type="RectTiny" material="stone" x="-0.858" y="-2.703" rotation="90" />
    <Block type="RectFat" material="ice" x="0.779" y="-2.703" rotation="0" />
    <Block type="RectFat" material="ice" x="2.782" y="-2.703" rotation="0" />
    <Block type="RectFat" material="ice" x="4.784" y="-2.703" rotation="0" />
    <Block type="RectFat" material="ice" x="6.568" y="-2.703" rotation="0" />
    <Block type="RectSmall" material="wood" x="7.418" y="-2.800" rotation="0" />
    <Block type="RectBig" material="wood" x="-0.007" y="-2.407" rotation="0" />
    <Block type="RectBig" material="wood" x="1.993" y="-2.407" rotation="0" />
    <Block type="RectBig" material="wood" x="3.943" y="-2.407" rotation="0" />
    <Block type="RectBig" material="wood" x="6.007" y="-2.407" rotation="0" />
    <Block type="RectFat" material="ice" x="-0.568" y="-2.111" rotation="0" />
    <Block type="RectFat" material="ice" x="1.282" y="-2.111" rotation="0" />
    <Block type="RectFat" material="ice" x="3.232" y="-2.111" rotation="0" />
    <Block type="RectFat" material="ice" x="5.182" y="-2.111" rotation="0" />
    <Block type="RectTiny" material="stone" x="6.858" y="-2.111" rotation="90" />
    <Block type="SquareTiny" material="wood" x="-0.858" y="-1.815" rotation="90" />
    <Block type="RectBig" material="wood" x="0.289" y="-1.815" rotation="0" />
    <Block type="RectBig" material="wood" x="2.195" y="-1.815" rotation="0" />
    <Block type="RectBig" material="wood" x="4.101" y="-1.815" rotation="0" />
    <Block type="RectBig" material="wood" x="6.007" y="-1.815" rotation="0" />
    <Block type="RectFat" material="ice" x="0.282" y="-1.518" rotation="0" />
    <Block type="RectFat" material="ice" x="2.094" y="-1.518" rotation="0" />
    <Block type="RectFat" material="ice" x="3.832" y="-1.518" rotation="0" />
    <Block type="RectFat" material="ice" x="5.718" y="-1.518" rotation="0" />
    <Block type="RectFat" material="ice" x="0.282" y="-1.125" rotation="0" />
    <Block type="RectFat" material="ice" x="2.094" y="-1.125" rotation="0" />
    <Block type="RectFat" material="ice" x="3.906" y="-1.125" rotation="0" />
    <Block type="RectFat" material="ice" x="5.718" y="-1.125" rotation="0" />
    <Block type="RectBig" material="wood" x="0.843" y="-0.829" rotation="0" />
    <Block type="RectBig" material="wood" x="2.893" y="-0.829" rotation="0" />
    <Block type="RectBig" material="wood" x="4.812" y="-0.829" rotation="0" />
    <Block type="SquareTiny" material="wood" x="6.008" y="-0.829" rotation="90" />
    <Block type="RectFat" material="ice" x="1.132" y="-0.532" rotation="0" />
    <Block type="RectFat" material="ice" x="2.932" y="-0.532" rotation="0" />
    <Block type="RectFat" material="ice" x="4.868" y="-0.532" rotation="0" />
    <Block type="RectFat" material="ice" x="1.132" y="-0.139" rotation="0" />
    <Block type="RectFat" material="ice" x="3" y="-0.139" rotation="0" />
    <Block type="RectFat" material="ice" x="4.868" y="-0.139" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.842" y="0.157" rotation="90" />
    <Block type="RectBig" material="wood" x="2.047" y="0.157" rotation="0" />
    <Block type="RectBig" material="wood" x="3.953" y="0.157" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.158" y="0.157" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.982" y="0.356" rotation="0" />
    <Block type="RectBig" material="wood" x="3.457" y="0.356" rotation="0" />
    <Block type="RectFat" material="ice" x="1.982" y="0.653" rotation="0" />
    <Block type="RectFat" material="ice" x="4.018" y="0.653" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.789" y="0.949" rotation="0" />
    <Block type="RectBig" material="wood" x="3" y="0.949" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.211" y="0.949" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.242" y="1.148" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.558" y="1.148" rotation="90" />
    <Block type="SquareTiny" material="wood" x="3.442" y="1.148" rotation="90" />
    <Block type="SquareTiny" material="wood" x="3.758" y="1.148" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.242" y="1.444" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.558" y="1.444" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.442" y="1.444" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.758" y="1.444" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.242" y="1.838" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.558" y="1.838" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.442" y="1.838" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.758" y="1.838" rotation="90" />
    <Block type="RectMedium" material="wood" x="3" y="2.134" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.2176" y="-0.501" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.812" y="-1.487" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="1.277" rotation="0" />
  </GameObjects>
</Level>
