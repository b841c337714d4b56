<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectBig" material="stone" x="-0.77" y="-3.375" rotation="0" />
    <Block type="RectBig" material="stone" x="1.48" y="-3.375" rotation="0" />
    <Block type="RectBig" material="stone" x="3.73" y="-3.375" rotation="0" />
    <Block type="RectSmall" material="stone" x="5.225" y="-3.375" rotation="0" />
    <Block type="RectBig" material="stone" x="6.77" y="-3.375" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-1.695" y="-3.14" rotation="90" />
    <Block type="RectBig" material="stone" x="-0.47" y="-3.14" rotation="0" />
    <Block type="RectBig" material="stone" x="1.78" y="-3.14" rotation="0" />
    <Block type="RectBig" material="stone" x="6.28" y="-3.14" rotation="0" />
    <Block type="RectTiny" material="stone" x="7.585" y="-3.14" rotation="0" />
    <Block type="RectBig" material="stone" x="-0.77" y="-2.905" rotation="0" />
    <Block type="RectBig" material="stone" x="1.48" y="-2.905" rotation="0" />
    <Block type="RectBig" material="stone" x="3.73" y="-2.905" rotation="0" />
    <Block type="RectSmall" material="stone" x="5.225" y="-2.905" rotation="0" />
    <Block type="RectBig" material="stone" x="6.77" y="-2.905" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-1.695" y="-2.67" rotation="90" />
    <Block type="RectBig" material="stone" x="-0.47" y="-2.67" rotation="0" />
    <Block type="RectBig" material="stone" x="1.78" y="-2.67" rotation="0" />
    <Block type="RectBig" material="stone" x="4.03" y="-2.67" rotation="0" />
    <Block type="RectBig" material="stone" x="6.28" y="-2.67" rotation="0" />
    <Block type="RectTiny" material="stone" x="7.585" y="-2.67" rotation="0" />
    <Block type="RectSmall" material="wood" x="-0.84" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.26" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.354" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.51" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.71" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.645" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.742" y="-2.195" rotation="90" />
    <Block type="RectSmall" material="wood" x="6.84" y="-2.195" rotation="90" />
    <Block type="RectMedium" material="stone" x="-0.11" y="-1.72" rotation="0" />
    <Block type="RectMedium" material="stone" x="1.66" y="-1.72" rotation="0" />
    <Block type="RectBig" material="stone" x="3.58" y="-1.72" rotation="0" />
    <Block type="RectBig" material="stone" x="5.68" y="-1.72" rotation="0" />
    <Block type="SquareTiny" material="stone" x="6.845" y="-1.72" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.01" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.01" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.003" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.96" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.996" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.06" y="-1.245" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.99" y="-1.245" rotation="90" />
    <Block type="RectBig" material="stone" x="0.93" y="-0.77" rotation="0" />
    <Block type="RectMedium" material="stone" x="2.853" y="-0.77" rotation="0" />
    <Block type="RectBig" material="stone" x="4.78" y="-0.77" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.995" y="-0.77" rotation="90" />
    <Block type="RectSmall" material="wood" x="0.86" y="-0.295" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.91" y="-0.295" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.96" y="-0.295" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.07" y="-0.295" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.14" y="-0.295" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.855" y="0.18" rotation="90" />
    <Block type="RectBig" material="stone" x="2.14" y="0.18" rotation="0" />
    <Block type="RectBig" material="stone" x="4.22" y="0.18" rotation="0" />
    <Block type="RectFat" material="ice" x="2.025" y="0.52" rotation="0" />
    <Block type="RectFat" material="ice" x="3" y="0.52" rotation="0" />
    <Block type="RectFat" material="ice" x="3.975" y="0.52" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.815" y="0.965" rotation="0" />
    <Block type="RectFat" material="ice" x="2.512" y="0.965" rotation="0" />
    <Block type="RectFat" material="ice" x="3.425" y="0.965" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.185" y="0.965" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.26" y="1.545" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.54" y="1.545" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.46" y="1.545" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.74" y="1.545" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.01" y="2.02" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.01" y="2.255" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.2675" y="-2.32" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.5065" y="-1.37" rotation="0" />
    <Pig type="BasicSmall" material="" x="-0.29" y="-2.32" rotation="0" />
  </GameObjects>
</Level>
