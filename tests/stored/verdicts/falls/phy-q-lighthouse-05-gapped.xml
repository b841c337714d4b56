<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="phy-q">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlue" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectTiny" material="wood" x="0.939" y="-3.3925" rotation="0" />
    <Block type="RectSmall" material="stone" x="1.377" y="-3.1025" rotation="90" />
    <Block type="RectSmall" material="stone" x="1.592" y="-3.1025" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.508" y="-3.1025" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.492" y="-3.1025" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.292" y="-3.1025" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.623" y="-3.1025" rotation="90" />
    <Block type="RectTiny" material="wood" x="5.061" y="-3.3925" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.074" y="-3.1925" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.924" y="-3.1925" rotation="0" />
    <Block type="SquareTiny" material="wood" x="1.099" y="-2.9925" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.901" y="-2.9925" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.592" y="-2.6125" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.508" y="-2.6125" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.892" y="-2.6125" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.606" y="-2.6125" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.483" y="-2.4125" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.218" y="-2.4125" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.589" y="-2.4125" rotation="0" />
    <Block type="RectSmall" material="wood" x="4.324" y="-2.4125" rotation="0" />
    <Block type="RectSmall" material="ice" x="1.757" y="-2.2125" rotation="0" />
    <Block type="RectTiny" material="ice" x="2.411" y="-2.2125" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.782" y="-2.2125" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.436" y="-2.2125" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.539" y="-2.0125" rotation="90" />
    <Block type="RectBig" material="ice" x="2.743" y="-2.0125" rotation="0" />
    <Block type="RectSmall" material="ice" x="4.171" y="-2.0125" rotation="0" />
    <Block type="RectSmall" material="ice" x="1.894" y="-1.8125" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.743" y="-1.8125" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.532" y="-1.8125" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.299" y="-1.8125" rotation="0" />
    <Block type="RectBig" material="stone" x="2.514" y="-1.6125" rotation="0" />
    <Block type="RectSmall" material="stone" x="4.047" y="-1.6125" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.006" y="-1.4125" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.79" y="-1.4125" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.682" y="-1.4125" rotation="0" />
    <Block type="SquareTiny" material="ice" x="4.284" y="-1.4125" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.056" y="-0.9225" rotation="90" />
    <Block type="RectSmall" material="ice" x="3" y="-0.9225" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.944" y="-0.9225" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.844" y="-0.8175" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.056" y="-0.4325" rotation="0" />
    <Block type="RectBig" material="stone" x="3.241" y="-0.4325" rotation="0" />
    <Block type="RectFat" material="ice" x="2.101" y="0.0575" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.092" y="0.0575" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.996" y="0.0575" rotation="90" />
    <Block type="RectBig" material="wood" x="2.873" y="0.5475" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.978" y="0.5475" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.08" y="1.0375" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.873" y="1.0375" rotation="90" />
    <Block type="RectFat" material="ice" x="3.823" y="1.0375" rotation="90" />
    <Block type="RectBig" material="ice" x="3.043" y="1.5275" rotation="0" />
    <Block type="RectFat" material="ice" x="2.222" y="2.0175" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.092" y="2.0175" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.875" y="2.0175" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.182" y="2.5075" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.082" y="2.5075" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.875" y="2.5075" rotation="0" />
    <Block type="RectSmall" material="ice" x="1.982" y="2.7075" rotation="0" />
    <Block type="RectBig" material="ice" x="3.457" y="2.7075" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.482" y="2.9075" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.266" y="2.9075" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.808" y="2.9075" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.192" y="3.1075" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.558" y="3.1075" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.442" y="3.1075" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.808" y="3.1075" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.192" y="3.5975" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.558" y="3.5975" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.442" y="3.5975" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.808" y="3.5975" rotation="90" />
    <Block type="RectMedium" material="ice" x="2.873" y="4.0875" rotation="0" />
    <Block type="SquareTiny" material="ice" x="3.808" y="4.0875" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.192" y="4.2875" rotation="90" />
    <Block type="RectSmall" material="ice" x="2.734" y="4.2875" rotation="0" />
    <Block type="RectSmall" material="ice" x="3.518" y="4.2875" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.35" y="4.4875" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.134" y="4.4875" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.843" y="4.4875" rotation="0" />
    <Block type="RectSmall" material="ice" x="2.448" y="4.6875" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.942" y="4.6875" rotation="90" />
    <Block type="RectSmall" material="ice" x="3.552" y="4.6875" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.607" y="4.8875" rotation="0" />
    <Block type="RectSmall" material="stone" x="3.393" y="4.8875" rotation="0" />
    <Block type="RectSmall" material="stone" x="2.883" y="5.0875" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.407" y="5.0875" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.7053" y="1.8565" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.05" y="-3.263" rotation="0" />
  </GameObjects>
</Level>
