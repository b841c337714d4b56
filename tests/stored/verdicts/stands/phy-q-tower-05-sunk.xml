<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectMedium" material="ice" x="1.973" y="-3.396" rotation="0" />
    <Block type="RectMedium" material="ice" x="3.539" y="-3.396" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.611" y="-3.396" rotation="0" />
    <Block type="RectMedium" material="ice" x="2.173" y="-3.201" rotation="0" />
    <Block type="RectMedium" material="ice" x="3.827" y="-3.201" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.982" y="-3.007" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.564" y="-3.007" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.627" y="-3.007" rotation="0" />
    <Block type="RectMedium" material="ice" x="2.573" y="-2.813" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.818" y="-2.813" rotation="0" />
    <Block type="RectBig" material="ice" x="1.972" y="-1.793" rotation="90" />
    <Block type="RectBig" material="ice" x="2.892" y="-1.793" rotation="90" />
    <Block type="RectBig" material="ice" x="3.792" y="-1.793" rotation="90" />
    <Block type="RectBig" material="ice" x="4.028" y="-1.793" rotation="90" />
    <Block type="RectBig" material="ice" x="2.823" y="-0.772" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.028" y="-0.772" rotation="90" />
    <Block type="RectBig" material="ice" x="1.972" y="0.248" rotation="90" />
    <Block type="RectBig" material="ice" x="2.823" y="0.248" rotation="90" />
    <Block type="RectBig" material="ice" x="3.042" y="0.248" rotation="90" />
    <Block type="RectBig" material="ice" x="4.028" y="0.248" rotation="90" />
    <Block type="SquareTiny" material="ice" x="1.972" y="1.268" rotation="90" />
    <Block type="RectBig" material="ice" x="3.177" y="1.268" rotation="0" />
    <Block type="RectMedium" material="ice" x="2.653" y="1.462" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.616" y="1.462" rotation="90" />
    <Block type="RectTiny" material="ice" x="3.931" y="1.462" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.972" y="1.656" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.292" y="1.656" rotation="90" />
    <Block type="RectMedium" material="ice" x="3.347" y="1.656" rotation="0" />
    <Block type="RectMedium" material="stone" x="2.653" y="1.851" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.616" y="1.851" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.931" y="1.851" rotation="0" />
    <Block type="SquareTiny" material="stone" x="1.972" y="2.045" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.292" y="2.045" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.347" y="2.045" rotation="0" />
    <Block type="RectMedium" material="ice" x="2.893" y="2.239" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.788" y="2.239" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.709" y="2.434" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.042" y="2.434" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.388" y="2.434" rotation="90" />
    <Pig type="BasicSmall" material="" x="3.4825" y="-0.453" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.432" y="-2.493" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.3975" y="-0.453" rotation="0" />
  </GameObjects>
</Level>
