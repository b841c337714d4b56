<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectMedium" material="ice" x="1.073" y="-3.3925" rotation="0" />
    <Block type="RectBig" material="ice" x="2.851" y="-3.3925" rotation="0" />
    <Block type="RectBig" material="ice" x="4.757" y="-3.3925" rotation="0" />
    <Block type="RectBig" material="ice" x="1.243" y="-3.1925" rotation="0" />
    <Block type="RectBig" material="ice" x="3.149" y="-3.1925" rotation="0" />
    <Block type="RectMedium" material="ice" x="4.927" y="-3.1925" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.892" y="-2.3125" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.742" y="-2.3125" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.733" y="-2.3125" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.654" y="-2.3125" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.575" y="-2.3125" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.856" y="-2.7025" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.838" y="-2.2125" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.791" y="-1.915" rotation="90" />
    <Block type="RectBig" material="ice" x="1.78" y="-1.4325" rotation="0" />
    <Block type="RectBig" material="ice" x="3.793" y="-1.4325" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.892" y="-0.5525" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.78" y="-0.5525" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.631" y="-0.5525" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.5" y="-0.5525" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.37" y="-0.5525" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.663" y="-1.135" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.622" y="-0.8375" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.577" y="-0.6375" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.573" y="0.3275" rotation="0" />
    <Block type="RectBig" material="ice" x="3.455" y="0.3275" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.892" y="1.2075" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.72" y="1.2075" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.642" y="1.2075" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.378" y="1.2075" rotation="90" />
    <Block type="RectFat" material="stone" x="3.872" y="0.625" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.692" y="1.02" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.003" y="1.02" rotation="90" />
    <Block type="SquareSmall" material="stone" x="3.722" y="1.415" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.606" y="1.81" rotation="90" />
    <Block type="SquareTiny" material="ice" x="0.892" y="2.0875" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.859" y="2.0875" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.034" y="2.0875" rotation="0" />
    <Block type="RectSmall" material="wood" x="0.892" y="2.5775" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.892" y="2.5775" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.82" y="2.5775" rotation="90" />
    <Block type="RectTiny" material="ice" x="3.271" y="2.2875" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.13" y="2.4875" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.073" y="2.6875" rotation="90" />
    <Block type="RectBig" material="ice" x="1.843" y="3.0675" rotation="0" />
    <Block type="RectMedium" material="ice" x="1.573" y="3.2675" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.515" y="3.2675" rotation="90" />
    <Block type="RectMedium" material="ice" x="1.581" y="3.4675" rotation="0" />
    <Block type="RectSmall" material="ice" x="1.182" y="3.6675" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.852" y="3.6675" rotation="0" />
    <Block type="RectTiny" material="ice" x="0.989" y="3.8675" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.412" y="3.8675" rotation="0" />
    <Block type="SquareSmall" material="stone" x="1.211" y="4.165" rotation="0" />
    <Block type="RectTiny" material="ice" x="0.989" y="4.4625" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.308" y="4.4625" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.892" y="4.76" rotation="90" />
    <Block type="SquareSmall" material="stone" x="1.211" y="4.76" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.1145" y="-2.8635" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.2055" y="-1.1035" rotation="0" />
  </GameObjects>
</Level>
