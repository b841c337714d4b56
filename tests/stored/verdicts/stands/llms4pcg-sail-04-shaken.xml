<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="llms4pcg">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="wood" x="0.715" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="1.649" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="2.687" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="3.512" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="4.423" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="5.286" y="-3.27" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.886" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.747" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.646" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.549" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.479" y="-2.2" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.810" y="-2.69" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.790" y="-2.11" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.729" y="-1.665" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.646" y="-1.235" rotation="0" />
    <Block type="RectBig" material="wood" x="3.680" y="-1.235" rotation="0" />
    <Block type="RectMedium" material="ice" x="0.906" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.916" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="2.953" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="4.003" y="-0.27" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.207" y="-0.76" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.531" y="-0.76" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.374" y="-0.285" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.235" y="0.19" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.632" y="0.695" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.391" y="0.695" rotation="0" />
    <Block type="RectMedium" material="stone" x="0.933" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.174" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.234" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.016" y="1.66" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.518" y="0.93" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.951" y="0.93" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.425" y="1.165" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.864" y="1.165" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.612" y="1.4" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.505" y="1.635" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.487" y="1.87" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.353" y="2.105" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.290" y="2.34" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.903" y="2.625" rotation="90" />
    <Block type="RectBig" material="wood" x="2.192" y="2.625" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.015" y="2.86" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.169" y="2.86" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.926" y="3.095" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.958" y="3.095" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.612" y="3.33" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.039" y="3.565" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.579" y="3.565" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.102" y="3.565" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.131" y="3.8" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.628" y="3.8" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.925" y="4.035" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.275" y="4.035" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.910" y="4.27" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.305" y="4.27" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.927" y="4.505" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.305" y="4.505" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.931" y="4.74" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.299" y="4.74" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.929" y="4.975" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.294" y="4.975" rotation="90" />
    <Pig type="BasicSmall" material="" x="1.335" y="-2.815" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.685" y="1.045" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.473" y="-0.885" rotation="0" />
  </GameObjects>
</Level>
