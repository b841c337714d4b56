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
    <Block type="RectFat" material="wood" x="0.725" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="1.625" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="2.665" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="3.535" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="4.405" y="-3.27" rotation="0" />
    <Block type="RectFat" material="wood" x="5.275" y="-3.27" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.91" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.76" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.665" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.56" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.469" y="-2.2" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.84" y="-2.69" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.795" y="-2.11" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.734" y="-1.665" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.64" y="-1.235" rotation="0" />
    <Block type="RectBig" material="wood" x="3.705" y="-1.235" rotation="0" />
    <Block type="RectMedium" material="ice" x="0.91" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.91" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="2.96" y="-0.27" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.986" y="-0.27" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.226" y="-0.76" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.527" y="-0.76" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.361" y="-0.285" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.247" y="0.19" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.64" y="0.695" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.42" y="0.695" rotation="0" />
    <Block type="RectMedium" material="stone" x="0.91" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="1.16" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.21" y="1.66" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.007" y="1.66" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.502" y="0.93" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.952" y="0.93" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.405" y="1.165" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.852" y="1.165" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.608" y="1.4" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.487" y="1.635" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.495" y="1.87" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.353" y="2.105" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.307" y="2.34" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="2.625" rotation="90" />
    <Block type="RectBig" material="wood" x="2.171" y="2.625" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.015" y="2.86" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.163" y="2.86" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.905" y="3.095" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.937" y="3.095" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.64" y="3.33" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.015" y="3.565" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.565" y="3.565" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.079" y="3.565" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.15" y="3.8" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.627" y="3.8" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.295" y="4.035" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.905" y="4.27" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.295" y="4.27" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="4.505" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.295" y="4.505" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="4.74" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.295" y="4.74" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.905" y="4.975" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.295" y="4.975" rotation="90" />
    <Pig type="BasicSmall" material="" x="1.335" y="-2.815" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.685" y="1.045" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.473" y="-0.885" rotation="0" />
  </GameObjects>
</Level>
