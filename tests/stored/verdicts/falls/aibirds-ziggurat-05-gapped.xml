<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="aibirds">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareSmall" material="stone" x="-1.585" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="-0.567" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="0.452" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="1.471" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="2.465" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.509" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="4.565" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="5.547" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="6.566" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="stone" x="7.585" y="-3.27" rotation="0" />
    <Block type="SquareTiny" material="ice" x="-1.695" y="-2.93" rotation="90" />
    <Block type="RectSmall" material="ice" x="-1.076" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="-0.058" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.961" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="1.968" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="3" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="4.025" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="5.056" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="6.056" y="-2.93" rotation="0" />
    <Block type="RectSmall" material="ice" x="7.025" y="-2.93" rotation="0" />
    <Block type="SquareTiny" material="ice" x="7.695" y="-2.93" rotation="90" />
    <Block type="RectTiny" material="wood" x="-1.585" y="-2.695" rotation="0" />
    <Block type="SquareTiny" material="wood" x="-1.245" y="-2.695" rotation="90" />
    <Block type="SquareSmall" material="ice" x="-0.735" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.451" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.464" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.484" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.515" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.54" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.615" y="-2.59" rotation="0" />
    <Block type="SquareSmall" material="ice" x="6.735" y="-2.59" rotation="0" />
    <Block type="SquareTiny" material="wood" x="7.155" y="-2.695" rotation="90" />
    <Block type="RectTiny" material="wood" x="7.585" y="-2.695" rotation="0" />
    <Block type="SquareSmall" material="stone" x="-0.735" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="1.415" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="2.465" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.515" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="4.565" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="5.615" y="-2.145" rotation="0" />
    <Block type="SquareSmall" material="stone" x="6.735" y="-2.145" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-0.845" y="-1.805" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.175" y="-1.805" rotation="0" />
    <Block type="RectBig" material="stone" x="1.405" y="-1.805" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.045" y="-1.805" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.04" y="-1.805" rotation="0" />
    <Block type="RectBig" material="stone" x="5.68" y="-1.805" rotation="0" />
    <Block type="SquareTiny" material="stone" x="6.845" y="-1.805" rotation="90" />
    <Block type="SquareSmall" material="ice" x="0.115" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.665" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.115" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.565" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.015" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.465" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.915" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.515" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.04" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.535" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.985" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.435" y="-1.465" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.885" y="-1.465" rotation="0" />
    <Block type="RectSmall" material="stone" x="0.86" y="-0.81" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.79" y="-0.81" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.66" y="-0.81" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.515" y="-0.81" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.287" y="-0.81" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.14" y="-0.81" rotation="90" />
    <Block type="SquareSmall" material="wood" x="5.615" y="-1.02" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.99" y="-1.02" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.86" y="-0.155" rotation="90" />
    <Block type="SquareSmall" material="wood" x="1.79" y="-0.155" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.66" y="-0.155" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.515" y="-0.155" rotation="90" />
    <Block type="RectTiny" material="wood" x="4.31" y="-0.155" rotation="90" />
    <Block type="RectTiny" material="wood" x="5.14" y="-0.155" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.325" y="0.185" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.215" y="0.185" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.095" y="0.185" rotation="0" />
    <Block type="RectMedium" material="stone" x="4.41" y="0.185" rotation="0" />
    <Block type="SquareSmall" material="wood" x="1.815" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="wood" x="2.289" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="wood" x="2.765" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.215" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.711" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="wood" x="4.185" y="0.525" rotation="0" />
    <Block type="SquareSmall" material="ice" x="1.815" y="0.97" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.385" y="0.97" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.835" y="0.97" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.285" y="0.97" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.735" y="0.97" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.185" y="0.97" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.255" y="1.31" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.545" y="1.31" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.455" y="1.31" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.745" y="1.31" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.255" y="1.545" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.545" y="1.545" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.565" y="1.545" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.255" y="1.78" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.545" y="1.78" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.455" y="1.78" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.705" y="1.78" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.255" y="2.015" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.975" y="2.015" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.635" y="2.015" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.575" y="2.25" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.255" y="2.25" rotation="90" />
    <Block type="RectTiny" material="ice" x="3.635" y="2.25" rotation="0" />
    <Pig type="BasicSmall" material="" x="-0.142" y="-2.598" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.968" y="-3.278" rotation="0" />
  </GameObjects>
</Level>
