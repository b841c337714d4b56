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
    <Block type="RectTiny" material="wood" x="0.915" y="-3.377" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.577" y="-3.072" rotation="0" />
    <Block type="SquareHole" material="stone" x="3" y="-3.072" rotation="0" />
    <Block type="SquareHole" material="stone" x="4.423" y="-3.072" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.085" y="-3.377" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.922" y="-3.146" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.085" y="-3.146" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.936" y="-2.914" rotation="90" />
    <Block type="SquareTiny" material="wood" x="5.064" y="-2.914" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.964" y="-2.535" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.79" y="-2.535" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.771" y="-2.535" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.661" y="-2.304" rotation="90" />
    <Block type="SquareHole" material="stone" x="2.263" y="-1.998" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.737" y="-1.998" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.339" y="-2.304" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.148" y="-1.462" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.227" y="-1.462" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.119" y="-1.230" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.146" y="-1.230" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.434" y="-0.999" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.146" y="-0.999" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.701" y="-0.999" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.015" y="-0.768" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.41" y="-0.536" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.15" y="-0.536" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.7" y="-0.536" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.586" y="-0.305" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.414" y="-0.305" rotation="0" />
    <Block type="RectFat" material="ice" x="2.515" y="0.237" rotation="90" />
    <Block type="RectFat" material="ice" x="3" y="0.237" rotation="90" />
    <Block type="RectFat" material="ice" x="3.485" y="0.237" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.915" y="0.778" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.365" y="0.778" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.46" y="0.778" rotation="0" />
    <Block type="SquareTiny" material="wood" x="1.805" y="1.010" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.265" y="1.010" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.46" y="1.010" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.514" y="1.241" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.171" y="1.241" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.621" y="1.241" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.89" y="1.472" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.949" y="1.472" rotation="90" />
    <Block type="SquareHole" material="stone" x="2.231" y="2.009" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.769" y="2.009" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.663" y="2.546" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.915" y="2.546" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.805" y="2.777" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.93" y="2.777" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.3" y="3.008" rotation="90" />
    <Block type="SquareSmall" material="stone" x="2.795" y="3.112" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.31" y="3.112" rotation="90" />
    <Platform type="Platform" material="" x="1.915" y="0.596" rotation="0" scaleX="0.671875" scaleY="0.1875" />
    <Platform type="Platform" material="" x="3.955" y="1.290" rotation="0" scaleX="0.309375" scaleY="0.1875" />
    <Pig type="BasicSmall" material="" x="2.2885" y="-3.264" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="1.817" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.7115" y="-3.264" rotation="0" />
  </GameObjects>
</Level>
