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
    <Block type="RectTiny" material="wood" x="0.915" y="-3.375" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.577" y="-3.065" rotation="0" />
    <Block type="SquareHole" material="stone" x="3" y="-3.065" rotation="0" />
    <Block type="SquareHole" material="stone" x="4.423" y="-3.065" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.085" y="-3.375" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.922" y="-3.14" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.085" y="-3.14" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.936" y="-2.905" rotation="90" />
    <Block type="SquareTiny" material="wood" x="5.064" y="-2.905" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.964" y="-2.52" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.79" y="-2.52" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.771" y="-2.52" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.661" y="-2.285" rotation="90" />
    <Block type="SquareHole" material="stone" x="2.263" y="-1.975" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.737" y="-1.975" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.339" y="-2.285" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.148" y="-1.43" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.227" y="-1.43" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.119" y="-1.195" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.146" y="-1.195" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.434" y="-0.96" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.146" y="-0.96" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.701" y="-0.96" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.015" y="-0.725" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.15" y="-0.49" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.7" y="-0.49" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.586" y="-0.255" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.414" y="-0.255" rotation="0" />
    <Block type="RectFat" material="ice" x="2.515" y="0.295" rotation="90" />
    <Block type="RectFat" material="ice" x="3" y="0.295" rotation="90" />
    <Block type="RectFat" material="ice" x="3.485" y="0.295" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.915" y="0.845" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.365" y="0.845" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.46" y="0.845" rotation="0" />
    <Block type="SquareTiny" material="wood" x="1.805" y="1.08" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.265" y="1.08" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.46" y="1.08" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.514" y="1.315" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.171" y="1.315" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.621" y="1.315" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.89" y="1.55" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.949" y="1.55" rotation="90" />
    <Block type="SquareHole" material="stone" x="2.231" y="2.095" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.769" y="2.095" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.663" y="2.64" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.915" y="2.64" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.805" y="2.875" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.93" y="2.875" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.3" y="3.11" rotation="90" />
    <Block type="SquareSmall" material="stone" x="2.795" y="3.215" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.31" y="3.215" rotation="90" />
    <Platform type="Platform" material="" x="1.915" y="0.66" rotation="0" scaleX="0.671875" scaleY="0.1875" />
    <Platform type="Platform" material="" x="3.955" y="1.365" rotation="0" scaleX="0.309375" scaleY="0.1875" />
    <Pig type="BasicSmall" material="" x="2.2885" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="1.9" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.7115" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
