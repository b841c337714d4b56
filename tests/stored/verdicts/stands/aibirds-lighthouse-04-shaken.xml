<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="aibirds">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="wood" x="0.899" y="-3.375" rotation="90" />
    <Block type="RectFat" material="ice" x="1.421" y="-3.27" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.133" y="-3.27" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.462" y="-3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.513" y="-3.27" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.854" y="-3.27" rotation="90" />
    <Block type="RectFat" material="ice" x="4.557" y="-3.27" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.145" y="-3.375" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.182" y="-2.93" rotation="90" />
    <Block type="RectFat" material="ice" x="1.719" y="-2.825" rotation="0" />
    <Block type="SquareSmall" material="ice" x="2.377" y="-2.825" rotation="0" />
    <Block type="RectFat" material="ice" x="3.807" y="-2.825" rotation="0" />
    <Block type="SquareSmall" material="ice" x="4.531" y="-2.825" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.869" y="-2.93" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.443" y="-2.38" rotation="90" />
    <Block type="RectFat" material="ice" x="2.201" y="-2.38" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.532" y="-2.38" rotation="90" />
    <Block type="RectFat" material="ice" x="4.219" y="-2.38" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.877" y="-2.04" rotation="0" />
    <Block type="RectBig" material="wood" x="3.523" y="-2.04" rotation="0" />
    <Block type="RectFat" material="ice" x="1.992" y="-1.7" rotation="0" />
    <Block type="RectFat" material="ice" x="4.018" y="-1.7" rotation="0" />
    <Block type="RectBig" material="wood" x="2.656" y="-1.36" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.825" y="-1.36" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.246" y="-1.36" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.868" y="-1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.849" y="-1.02" rotation="0" />
    <Block type="RectBig" material="wood" x="2.832" y="-0.68" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.127" y="-0.68" rotation="90" />
    <Block type="RectTiny" material="stone" x="1.971" y="-0.34" rotation="90" />
    <Block type="RectFat" material="ice" x="3.721" y="-0.34" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.019" y="0.105" rotation="90" />
    <Block type="RectFat" material="ice" x="3.660" y="0.105" rotation="0" />
    <Block type="RectBig" material="wood" x="2.933" y="0.445" rotation="0" />
    <Block type="RectBig" material="wood" x="2.960" y="0.68" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.098" y="1.02" rotation="90" />
    <Block type="RectFat" material="ice" x="3.596" y="1.02" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.127" y="1.465" rotation="90" />
    <Block type="RectFat" material="ice" x="3.599" y="1.465" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.882" y="1.805" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.909" y="1.805" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.140" y="2.04" rotation="90" />
    <Block type="RectMedium" material="wood" x="3.155" y="2.04" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.855" y="2.275" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.849" y="2.275" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.447" y="2.51" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.878" y="2.51" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.812" y="2.745" rotation="0" />
    <Block type="RectFat" material="ice" x="2.540" y="2.85" rotation="0" />
    <Block type="RectFat" material="ice" x="3.464" y="2.85" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.214" y="2.745" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.201" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.512" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.456" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.783" y="3.295" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.231" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.539" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.479" y="3.74" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.810" y="3.74" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.338" y="4.08" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.976" y="4.08" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.655" y="4.08" rotation="0" />
    <Block type="RectFat" material="ice" x="2.394" y="4.42" rotation="0" />
    <Block type="RectFat" material="ice" x="3.561" y="4.42" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.559" y="4.76" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.417" y="4.76" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.504" y="4.995" rotation="90" />
    <Block type="RectSmall" material="wood" x="3.187" y="4.995" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="3.287" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.685" y="-1.028" rotation="0" />
    <Pig type="BasicSmall" material="" x="3" y="-3.278" rotation="0" />
  </GameObjects>
</Level>
