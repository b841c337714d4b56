<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectMedium" material="stone" x="0.973" y="-3.3925" rotation="0" />
    <Block type="RectBig" material="stone" x="2.793" y="-3.3925" rotation="0" />
    <Block type="RectBig" material="stone" x="4.857" y="-3.3925" rotation="0" />
    <Block type="RectTiny" material="ice" x="0.389" y="-3.1925" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.742" y="-3.1925" rotation="90" />
    <Block type="RectFat" material="stone" x="1.282" y="-3.095" rotation="0" />
    <Block type="RectFat" material="stone" x="3.282" y="-3.095" rotation="0" />
    <Block type="RectTiny" material="ice" x="5.309" y="-3.1925" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.708" y="-3.1925" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.992" y="-2.7975" rotation="90" />
    <Block type="RectBig" material="wood" x="2.193" y="-2.7975" rotation="0" />
    <Block type="RectBig" material="wood" x="4.157" y="-2.7975" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.992" y="-2.5" rotation="90" />
    <Block type="RectFat" material="wood" x="2.682" y="-2.5" rotation="0" />
    <Block type="RectFat" material="wood" x="4.718" y="-2.5" rotation="0" />
    <Block type="RectBig" material="stone" x="1.843" y="-2.2025" rotation="0" />
    <Block type="RectBig" material="stone" x="3.843" y="-2.2025" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.008" y="-2.2025" rotation="90" />
    <Block type="RectFat" material="stone" x="1.282" y="-1.905" rotation="0" />
    <Block type="RectFat" material="stone" x="3.282" y="-1.905" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.008" y="-1.905" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.032" y="-1.6075" rotation="0" />
    <Block type="RectBig" material="wood" x="2.493" y="-1.6075" rotation="0" />
    <Block type="RectBig" material="wood" x="4.443" y="-1.6075" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.831" y="-1.4075" rotation="90" />
    <Block type="RectFat" material="wood" x="1.394" y="-1.31" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.992" y="-1.31" rotation="90" />
    <Block type="RectFat" material="wood" x="4.606" y="-1.31" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.169" y="-1.4075" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.442" y="-0.915" rotation="90" />
    <Block type="RectFat" material="stone" x="2.982" y="-0.915" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.558" y="-0.915" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.199" y="-0.6175" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.775" y="-0.6175" rotation="0" />
    <Block type="RectFat" material="wood" x="1.539" y="-0.1275" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.142" y="-0.1275" rotation="90" />
    <Block type="RectFat" material="wood" x="4.461" y="-0.1275" rotation="90" />
    <Block type="RectBig" material="wood" x="2.189" y="0.3625" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.925" y="0.3625" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.569" y="0.5625" rotation="90" />
    <Block type="RectFat" material="stone" x="2.132" y="0.66" rotation="0" />
    <Block type="RectFat" material="stone" x="3.868" y="0.66" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.431" y="0.5625" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.989" y="0.9575" rotation="0" />
    <Block type="RectBig" material="stone" x="3.257" y="0.9575" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.892" y="1.4475" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.992" y="1.4475" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.108" y="1.4475" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.932" y="1.9375" rotation="0" />
    <Block type="RectBig" material="wood" x="3.535" y="1.9375" rotation="0" />
    <Block type="RectBig" material="stone" x="2.745" y="2.1375" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.009" y="2.1375" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.174" y="2.3375" rotation="90" />
    <Block type="RectFat" material="stone" x="2.672" y="2.435" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.292" y="2.435" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.618" y="2.435" rotation="90" />
    <Block type="SquareSmall" material="wood" x="2.439" y="2.83" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.842" y="2.83" rotation="90" />
    <Block type="RectFat" material="wood" x="3.368" y="2.83" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.342" y="3.225" rotation="90" />
    <Block type="RectFat" material="wood" x="2.842" y="3.225" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.561" y="3.225" rotation="0" />
    <Block type="RectBig" material="stone" x="2.944" y="3.5225" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.373" y="3.7225" rotation="90" />
    <Block type="SquareSmall" material="stone" x="2.743" y="3.82" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.257" y="3.82" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.627" y="3.7225" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.842" y="4.215" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.158" y="4.215" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.842" y="4.61" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.158" y="4.61" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.842" y="5.005" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.158" y="5.005" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.3888" y="-0.2885" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.55" y="1.2865" rotation="0" />
  </GameObjects>
</Level>
