<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="stone" x="1.125" y="-3.27" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.06" y="-3.27" rotation="90" />
    <Block type="RectFat" material="stone" x="4.875" y="-3.27" rotation="0" />
    <Block type="RectFat" material="stone" x="1.344" y="-2.825" rotation="0" />
    <Block type="RectTiny" material="stone" x="3.06" y="-2.825" rotation="90" />
    <Block type="RectFat" material="stone" x="4.656" y="-2.825" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.194" y="-2.485" rotation="0" />
    <Block type="RectMedium" material="wood" x="3.94" y="-2.485" rotation="0" />
    <Block type="SquareTiny" material="ice" x="1.679" y="-2.25" rotation="90" />
    <Block type="RectFat" material="wood" x="2.233" y="-2.145" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.082" y="-2.145" rotation="90" />
    <Block type="SquareTiny" material="ice" x="4.317" y="-2.25" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.889" y="-1.805" rotation="90" />
    <Block type="RectBig" material="stone" x="3.186" y="-1.805" rotation="0" />
    <Block type="RectFat" material="stone" x="2.383" y="-1.465" rotation="0" />
    <Block type="RectFat" material="stone" x="3.617" y="-1.465" rotation="0" />
    <Block type="RectMedium" material="wood" x="2.876" y="-1.125" rotation="0" />
    <Block type="SquareTiny" material="wood" x="3.859" y="-1.125" rotation="90" />
    <Block type="RectFat" material="wood" x="2.58" y="-0.785" rotation="0" />
    <Block type="SquareSmall" material="wood" x="3.27" y="-0.785" rotation="0" />
    <Block type="RectTiny" material="wood" x="3.735" y="-0.785" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.349" y="-0.34" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.76" y="-0.34" rotation="90" />
    <Block type="RectFat" material="stone" x="3.336" y="-0.34" rotation="0" />
    <Block type="RectFat" material="stone" x="3.015" y="0.315" rotation="90" />
    <Block type="RectFat" material="stone" x="3.485" y="0.315" rotation="90" />
    <Block type="RectFat" material="wood" x="2.125" y="0.97" rotation="0" />
    <Block type="RectFat" material="wood" x="2.995" y="0.97" rotation="0" />
    <Block type="RectFat" material="wood" x="3.875" y="0.97" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.275" y="1.31" rotation="90" />
    <Block type="RectTiny" material="wood" x="2.715" y="1.31" rotation="0" />
    <Block type="RectSmall" material="wood" x="3.405" y="1.31" rotation="0" />
    <Block type="RectFat" material="stone" x="2.375" y="1.65" rotation="0" />
    <Block type="RectFat" material="stone" x="3.625" y="1.65" rotation="0" />
    <Block type="RectFat" material="stone" x="2.166" y="2.095" rotation="0" />
    <Block type="RectTiny" material="stone" x="4.149" y="2.095" rotation="90" />
    <Block type="SquareTiny" material="wood" x="1.852" y="2.435" rotation="90" />
    <Block type="RectBig" material="wood" x="3.223" y="2.435" rotation="0" />
    <Block type="RectBig" material="wood" x="2.867" y="2.67" rotation="0" />
    <Block type="SquareTiny" material="wood" x="4.058" y="2.67" rotation="90" />
    <Block type="SquareTiny" material="stone" x="2.093" y="2.905" rotation="90" />
    <Block type="RectMedium" material="stone" x="3.172" y="2.905" rotation="0" />
    <Block type="SquareTiny" material="ice" x="2.437" y="3.14" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.791" y="3.245" rotation="90" />
    <Block type="RectTiny" material="stone" x="3.209" y="3.245" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.505" y="3.14" rotation="90" />
    <Platform type="Platform" material="" x="1.99" y="0.68" rotation="0" scaleX="0.90625" scaleY="0.1875" />
    <Platform type="Platform" material="" x="4.01" y="0.68" rotation="0" scaleX="0.90625" scaleY="0.1875" />
    <Platform type="Platform" material="" x="1.8355" y="1.805" rotation="0" scaleX="0.295313" scaleY="0.1875" />
    <Platform type="Platform" material="" x="4.1645" y="1.805" rotation="0" scaleX="0.295313" scaleY="0.1875" />
    <Pig type="BasicSmall" material="" x="3.7005" y="-3.26" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.3595" y="-3.26" rotation="0" />
  </GameObjects>
</Level>
