<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="stone" x="0.625" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="1.525" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="2.525" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="3.475" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="4.505" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="5.375" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="1.325" y="-2.825" rotation="0" />
    <Block type="RectFat" material="wood" x="4.675" y="-2.825" rotation="0" />
    <Block type="RectBig" material="ice" x="1.93" y="-2.485" rotation="0" />
    <Block type="RectBig" material="ice" x="4.07" y="-2.485" rotation="0" />
    <Block type="RectBig" material="wood" x="1.93" y="-2.25" rotation="0" />
    <Block type="RectBig" material="wood" x="4.07" y="-2.25" rotation="0" />
    <Block type="RectFat" material="stone" x="1.325" y="-1.91" rotation="0" />
    <Block type="RectFat" material="stone" x="3.325" y="-1.91" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.99" y="-1.91" rotation="90" />
    <Block type="RectBig" material="wood" x="1.566" y="-1.57" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.001" y="-1.57" rotation="0" />
    <Block type="RectBig" material="wood" x="4.434" y="-1.57" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.97" y="-1.335" rotation="90" />
    <Block type="RectFat" material="ice" x="1.584" y="-1.23" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.265" y="-1.23" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.731" y="-1.23" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.03" y="-1.335" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.775" y="-0.89" rotation="0" />
    <Block type="RectBig" material="wood" x="3.33" y="-0.89" rotation="0" />
    <Block type="RectFat" material="wood" x="1.775" y="-0.55" rotation="0" />
    <Block type="RectFat" material="wood" x="2.725" y="-0.55" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.415" y="-0.55" rotation="0" />
    <Block type="RectFat" material="wood" x="4.225" y="-0.55" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.46" y="-0.105" rotation="90" />
    <Block type="RectFat" material="wood" x="2.125" y="-0.105" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.743" y="-0.105" rotation="90" />
    <Block type="RectFat" material="wood" x="3.355" y="-0.105" rotation="0" />
    <Block type="RectFat" material="wood" x="4.225" y="-0.105" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.468" y="0.235" rotation="0" />
    <Block type="RectBig" material="wood" x="3.355" y="0.235" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.477" y="0.47" rotation="90" />
    <Block type="RectFat" material="wood" x="2.091" y="0.575" rotation="0" />
    <Block type="RectFat" material="wood" x="3.909" y="0.575" rotation="0" />
    <Block type="SquareTiny" material="wood" x="1.905" y="0.915" rotation="90" />
    <Block type="RectBig" material="wood" x="3.17" y="0.915" rotation="0" />
    <Block type="RectFat" material="wood" x="2.225" y="1.255" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.09" y="1.255" rotation="90" />
    <Block type="RectFat" material="wood" x="2.225" y="1.7" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.09" y="1.7" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.905" y="2.04" rotation="0" />
    <Block type="RectBig" material="stone" x="3.28" y="2.04" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.36" y="2.38" rotation="90" />
    <Block type="RectFat" material="wood" x="3.025" y="2.38" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.64" y="2.38" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.876" y="2.275" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.36" y="2.825" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.71" y="2.825" rotation="90" />
    <Block type="RectFat" material="wood" x="3.325" y="2.825" rotation="0" />
    <Block type="RectFat" material="stone" x="2.675" y="3.27" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.325" y="3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.64" y="3.27" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.99" y="3.61" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.582" y="3.845" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.86" y="3.95" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.14" y="3.95" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.418" y="3.845" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.86" y="4.395" rotation="90" />
    <Block type="RectTiny" material="ice" x="3.14" y="4.395" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.86" y="4.84" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.14" y="4.84" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.315" y="1.265" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="5.295" rotation="0" />
    <Pig type="BasicSmall" material="" x="5.4825" y="-2.815" rotation="0" />
    <Pig type="BasicSmall" material="" x="0.5175" y="-2.815" rotation="0" />
  </GameObjects>
</Level>
