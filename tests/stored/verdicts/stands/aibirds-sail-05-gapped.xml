<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="aibirds">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdBlack" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="stone" x="0.725" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="1.635" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="2.665" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="3.535" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="4.405" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="5.275" y="-3.27" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.22" y="-2.62" rotation="0" />
    <Block type="SquareHole" material="stone" x="2.82" y="-2.62" rotation="0" />
    <Block type="SquareHole" material="stone" x="4.517" y="-2.62" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.905" y="-2.075" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.89" y="-2.075" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.667" y="-2.075" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.808" y="-2.075" rotation="90" />
    <Block type="SquareHole" material="stone" x="1.22" y="-1.53" rotation="0" />
    <Block type="SquareHole" material="stone" x="2.793" y="-1.53" rotation="0" />
    <Block type="SquareHole" material="stone" x="4.366" y="-1.53" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.905" y="-0.985" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.04" y="-0.985" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.901" y="-0.985" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.22" y="-0.44" rotation="0" />
    <Block type="SquareHole" material="stone" x="2.97" y="-0.44" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.923" y="-0.44" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.532" y="-0.645" rotation="90" />
    <Block type="SquareTiny" material="wood" x="4.476" y="-0.305" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="0.105" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.89" y="0.105" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.623" y="0.105" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.22" y="0.65" rotation="0" />
    <Block type="SquareHole" material="stone" x="2.82" y="0.65" rotation="0" />
    <Block type="SquareHole" material="stone" x="3.735" y="0.65" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.283" y="0.34" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.64" y="1.195" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.975" y="1.195" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.838" y="1.195" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.015" y="1.43" rotation="0" />
    <Block type="RectSmall" material="wood" x="1.775" y="1.43" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.103" y="1.43" rotation="0" />
    <Block type="SquareHole" material="stone" x="1.22" y="1.975" rotation="0" />
    <Block type="SquareHole" material="stone" x="2.82" y="1.975" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.608" y="1.665" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.477" y="1.9" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.444" y="2.135" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.015" y="2.52" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.19" y="2.52" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.177" y="2.52" rotation="90" />
    <Block type="RectMedium" material="wood" x="1.64" y="2.755" rotation="0" />
    <Block type="RectTiny" material="wood" x="2.879" y="2.755" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.905" y="2.99" rotation="90" />
    <Block type="RectMedium" material="wood" x="2.042" y="2.99" rotation="0" />
    <Block type="RectFat" material="stone" x="1.225" y="3.33" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.91" y="3.33" rotation="90" />
    <Block type="RectTiny" material="ice" x="2.264" y="3.33" rotation="90" />
    <Block type="SquareSmall" material="stone" x="1.015" y="3.775" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.4" y="3.775" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.79" y="3.67" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.91" y="4.43" rotation="90" />
    <Block type="RectSmall" material="ice" x="1.29" y="4.43" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="4.98" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.295" y="4.98" rotation="90" />
    <Pig type="BasicSmall" material="" x="2.0065" y="-1.743" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.02" y="0.437" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.6685" y="-2.833" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.02" y="1.762" rotation="0" />
  </GameObjects>
</Level>
