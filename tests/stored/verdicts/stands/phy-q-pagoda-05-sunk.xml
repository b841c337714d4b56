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
    <Block type="RectMedium" material="stone" x="0.973" y="-3.394" rotation="0" />
    <Block type="RectBig" material="stone" x="2.793" y="-3.394" rotation="0" />
    <Block type="RectBig" material="stone" x="4.857" y="-3.394" rotation="0" />
    <Block type="RectTiny" material="ice" x="0.389" y="-3.196" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.742" y="-3.196" rotation="90" />
    <Block type="RectFat" material="stone" x="1.282" y="-3.100" rotation="0" />
    <Block type="RectFat" material="stone" x="3.282" y="-3.100" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.008" y="-3.100" rotation="90" />
    <Block type="RectTiny" material="ice" x="5.309" y="-3.196" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.708" y="-3.196" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.992" y="-2.805" rotation="90" />
    <Block type="RectBig" material="wood" x="2.193" y="-2.805" rotation="0" />
    <Block type="RectBig" material="wood" x="4.157" y="-2.805" rotation="0" />
    <Block type="RectTiny" material="wood" x="0.992" y="-2.511" rotation="90" />
    <Block type="RectFat" material="wood" x="2.682" y="-2.511" rotation="0" />
    <Block type="RectFat" material="wood" x="4.718" y="-2.511" rotation="0" />
    <Block type="RectBig" material="stone" x="1.843" y="-2.217" rotation="0" />
    <Block type="RectBig" material="stone" x="3.843" y="-2.217" rotation="0" />
    <Block type="SquareTiny" material="stone" x="5.008" y="-2.217" rotation="90" />
    <Block type="RectFat" material="stone" x="1.282" y="-1.923" rotation="0" />
    <Block type="RectFat" material="stone" x="3.282" y="-1.923" rotation="0" />
    <Block type="RectTiny" material="stone" x="5.008" y="-1.923" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.032" y="-1.629" rotation="0" />
    <Block type="RectBig" material="wood" x="2.493" y="-1.629" rotation="0" />
    <Block type="RectBig" material="wood" x="4.443" y="-1.629" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.831" y="-1.431" rotation="90" />
    <Block type="RectFat" material="wood" x="1.394" y="-1.335" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.992" y="-1.335" rotation="90" />
    <Block type="RectFat" material="wood" x="4.606" y="-1.335" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.169" y="-1.431" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.442" y="-0.944" rotation="90" />
    <Block type="RectFat" material="stone" x="2.982" y="-0.944" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.558" y="-0.944" rotation="90" />
    <Block type="RectMedium" material="stone" x="2.199" y="-0.650" rotation="0" />
    <Block type="RectMedium" material="stone" x="3.775" y="-0.650" rotation="0" />
    <Block type="RectFat" material="wood" x="1.539" y="-0.166" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.142" y="-0.166" rotation="90" />
    <Block type="RectFat" material="wood" x="4.461" y="-0.166" rotation="90" />
    <Block type="RectBig" material="wood" x="2.189" y="0.319" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.925" y="0.319" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.569" y="0.517" rotation="90" />
    <Block type="RectFat" material="stone" x="2.132" y="0.613" rotation="0" />
    <Block type="RectFat" material="stone" x="3.868" y="0.613" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.431" y="0.517" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.989" y="0.907" rotation="0" />
    <Block type="RectBig" material="stone" x="3.257" y="0.907" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.892" y="1.392" rotation="90" />
    <Block type="RectSmall" material="wood" x="2.992" y="1.392" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.108" y="1.392" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.932" y="1.876" rotation="0" />
    <Block type="RectBig" material="wood" x="3.535" y="1.876" rotation="0" />
    <Block type="RectBig" material="stone" x="2.745" y="2.074" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.009" y="2.074" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.174" y="2.272" rotation="90" />
    <Block type="RectFat" material="stone" x="2.672" y="2.368" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.292" y="2.368" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.618" y="2.368" rotation="90" />
    <Block type="SquareSmall" material="wood" x="2.439" y="2.759" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.842" y="2.759" rotation="90" />
    <Block type="RectFat" material="wood" x="3.368" y="2.759" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.342" y="3.149" rotation="90" />
    <Block type="RectFat" material="wood" x="2.842" y="3.149" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.561" y="3.149" rotation="0" />
    <Block type="RectBig" material="stone" x="2.944" y="3.443" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.373" y="3.641" rotation="90" />
    <Block type="SquareSmall" material="stone" x="2.743" y="3.737" rotation="0" />
    <Block type="SquareSmall" material="stone" x="3.257" y="3.737" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.627" y="3.641" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.842" y="4.128" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.158" y="4.128" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.842" y="4.518" rotation="90" />
    <Block type="RectTiny" material="wood" x="3.158" y="4.518" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.842" y="4.909" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.158" y="4.909" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.3888" y="-0.325" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.55" y="1.232" rotation="0" />
  </GameObjects>
</Level>
