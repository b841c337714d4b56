<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="aibirds">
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
    <Block type="SquareSmall" material="ice" x="-1.958" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="-1.437" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.436" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="0.902" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.752" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="3.238" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.143" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="5.557" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="7.454" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="7.912" y="-3.27" rotation="0" />
    <Block type="RectMedium" material="wood" x="-2.021" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.695" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.341" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.315" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.650" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="0.979" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.668" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.890" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.365" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="4.987" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.343" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.696" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="7.336" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="7.713" y="-2.2" rotation="90" />
    <Block type="RectMedium" material="wood" x="8.018" y="-2.2" rotation="90" />
    <Block type="SquareTiny" material="stone" x="-2.024" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="-1.458" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="0.275" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="0.917" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="2.633" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.239" y="-1.235" rotation="0" />
    <Block type="RectSmall" material="stone" x="5.130" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.783" y="-1.235" rotation="90" />
    <Block type="RectSmall" material="stone" x="7.453" y="-1.235" rotation="0" />
    <Block type="SquareTiny" material="stone" x="8.070" y="-1.235" rotation="90" />
    <Block type="RectTiny" material="stone" x="-1.949" y="-1" rotation="0" />
    <Block type="SquareTiny" material="stone" x="-1.555" y="-1" rotation="90" />
    <Block type="RectBig" material="stone" x="-0.360" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="1.865" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="4.129" y="-1" rotation="0" />
    <Block type="RectBig" material="stone" x="6.382" y="-1" rotation="0" />
    <Block type="SquareTiny" material="stone" x="7.583" y="-1" rotation="90" />
    <Block type="RectTiny" material="stone" x="7.947" y="-1" rotation="0" />
    <Block type="RectMedium" material="wood" x="-2.023" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="-1.150" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.626" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="0.109" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.207" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.907" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.460" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.559" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.088" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="4.807" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="5.866" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="6.547" y="-0.765" rotation="0" />
    <Block type="RectMedium" material="wood" x="7.172" y="-0.035" rotation="90" />
    <Block type="RectMedium" material="wood" x="8.024" y="-0.035" rotation="90" />
    <Block type="RectSmall" material="stone" x="-0.601" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.925" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.082" y="-0.53" rotation="0" />
    <Block type="RectSmall" material="stone" x="6.513" y="-0.53" rotation="0" />
    <Block type="RectBig" material="stone" x="-1.093" y="0.93" rotation="0" />
    <Block type="RectBig" material="stone" x="0.969" y="0.93" rotation="0" />
    <Block type="RectBig" material="stone" x="3.104" y="0.93" rotation="0" />
    <Block type="RectMedium" material="stone" x="5.014" y="0.93" rotation="0" />
    <Block type="RectBig" material="stone" x="6.952" y="0.93" rotation="0" />
    <Block type="RectFat" material="ice" x="-1.745" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="-0.830" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="0.194" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="1.107" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="2.077" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="3.057" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="4.119" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="5.133" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="6.092" y="1.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="6.913" y="1.27" rotation="0" />
    <Block type="RectFat" material="ice" x="7.727" y="1.27" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.885" y="-0.198" rotation="0" />
    <Pig type="BasicSmall" material="" x="1.825" y="-3.278" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.115" y="-0.198" rotation="0" />
    <Pig type="BasicSmall" material="" x="6.525" y="-3.278" rotation="0" />
  </GameObjects>
</Level>
