<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareSmall" material="ice" x="-1.935" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="-1.465" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.415" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.885" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.765" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.235" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.115" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.585" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="7.465" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="7.935" y="-3.27" rotation="0" />
    <Block type="RectMedium" material="wood" x="-2.04" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.7" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.36" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.31" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.65" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.99" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.66" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.91" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.34" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.01" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.35" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.69" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="7.36" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="7.7" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="8.04" y="-2.2" rotation="90" />
    <Block type="SquareTiny" material="stone" x="-2.045" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="-1.462" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="0.305" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="0.888" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="2.605" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.238" y="-1.235" rotation="0" />
    <Block type="RectSmall" material="stone" x="5.112" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.755" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="7.462" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="8.045" y="-1.235" rotation="90" />
    <Block type="RectTiny" material="stone" x="-1.935" y="-1" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-1.576" y="-1" rotation="90" />
    <Block type="RectBig" material="stone" x="-0.37" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="1.88" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="4.13" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="6.38" y="-1" rotation="0" />
    <Block type="SquareTiny" material="stone" x="7.575" y="-1" rotation="90" />
    <Block type="RectTiny" material="stone" x="7.935" y="-1" rotation="0" />
    <Block type="RectMedium" material="wood" x="-2.04" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.16" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.605" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.11" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.19" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.88" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.46" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.54" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.095" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.81" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.89" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="6.525" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="7.16" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="8.04" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.605" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.905" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.095" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="6.525" y="-0.53" rotation="0" />
    <Block type="RectBig" material="stone" x="0.98" y="0.93" rotation="0" />
    <Block type="RectBig" material="stone" x="3.08" y="0.93" rotation="0" />
    <Block type="RectMedium" material="stone" x="4.99" y="0.93" rotation="0" />
    <Block type="RectBig" material="stone" x="6.98" y="0.93" rotation="0" />
    <Block type="RectFat" material="ice" x="-1.725" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="-0.825" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="0.165" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="1.125" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="2.055" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="3.08" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="4.125" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="5.115" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="6.105" y="1.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="6.915" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="7.725" y="1.27" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.8825" y="-0.18" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.825" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.1175" y="-0.18" rotation="0" />
    <Pig type="BasicSmall" material="" x="6.525" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
