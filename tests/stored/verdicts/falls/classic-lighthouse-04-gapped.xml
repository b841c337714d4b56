<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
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
    <Block type="SquareTiny" material="wood" x="0.88" y="-3.375" rotation="90" />
    <Block type="RectFat" material="ice" x="1.438" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.128" y="-3.27" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.49" y="-3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.51" y="-3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.86" y="-3.27" rotation="90" />
    <Block type="RectFat" material="ice" x="4.562" y="-3.27" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.12" y="-3.375" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.156" y="-2.93" rotation="90" />
    <Block type="RectFat" material="ice" x="1.706" y="-2.825" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.385" y="-2.825" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.504" y="-2.825" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.844" y="-2.93" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.467" y="-2.38" rotation="90" />
    <Block type="RectFat" material="ice" x="2.175" y="-2.38" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.51" y="-2.38" rotation="90" />
    <Block type="RectFat" material="ice" x="4.218" y="-2.38" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.869" y="-2.04" rotation="0" />
    <Block type="RectBig" material="wood" x="3.51" y="-2.04" rotation="0" />
    <Block type="RectFat" material="ice" x="2.006" y="-1.7" rotation="0" />
    <Block type="RectFat" material="ice" x="3.994" y="-1.7" rotation="0" />
    <Block type="RectBig" material="wood" x="2.672" y="-1.36" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.855" y="-1.36" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.253" y="-1.36" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.847" y="-1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.838" y="-1.02" rotation="0" />
    <Block type="RectBig" material="wood" x="2.809" y="-0.68" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.116" y="-0.68" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.956" y="-0.34" rotation="90" />
    <Block type="RectFat" material="ice" x="3.729" y="-0.34" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.009" y="0.105" rotation="90" />
    <Block type="RectFat" material="ice" x="3.676" y="0.105" rotation="0" />
    <Block type="RectBig" material="wood" x="2.953" y="0.445" rotation="0" />
    <Block type="RectBig" material="wood" x="2.98" y="0.68" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.086" y="1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.599" y="1.02" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.112" y="1.465" rotation="90" />
    <Block type="RectFat" material="ice" x="3.573" y="1.465" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.853" y="1.805" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.882" y="1.805" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.129" y="2.04" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.136" y="2.04" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.873" y="2.275" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.862" y="2.275" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.44" y="2.51" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.875" y="2.51" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.815" y="2.745" rotation="0" />
    <Block type="RectFat" material="ice" x="2.525" y="2.85" rotation="0" />
    <Block type="RectFat" material="ice" x="3.475" y="2.85" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.185" y="2.745" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.21" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.54" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.46" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.79" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.21" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.54" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.46" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.79" y="3.74" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.315" y="4.08" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.975" y="4.08" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.685" y="4.08" rotation="0" />
    <Block type="RectFat" material="ice" x="2.416" y="4.42" rotation="0" />
    <Block type="RectFat" material="ice" x="3.584" y="4.42" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.553" y="4.76" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.447" y="4.76" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.481" y="4.995" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.199" y="4.995" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.685" y="-0.33" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="3.305" rotation="0" />
  </GameObjects>
</Level>
