<?xml version="1.0" encoding="utf-8"?>
<Level width="2" game="aibirds">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlack" />
    <Bird type="BirdYellow" />
    <Bird type="BirdBlue" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="SquareTiny" material="ice" x="0.406" y="-3.375" rotation="90" />
    <Block type="RectFat" material="stone" x="0.786" y="-3.06" rotation="90" />
    <Block type="RectFat" material="stone" x="2.135" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.76" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="stone" x="4.96" y="-3.06" rotation="90" />
    <Block type="RectSmall" material="wood" x="5.319" y="-3.06" rotation="90" />
    <Block type="SquareTiny" material="ice" x="5.594" y="-3.375" rotation="90" />
    <Block type="RectTiny" material="stone" x="0.887" y="-2.51" rotation="0" />
    <Block type="RectTiny" material="stone" x="2.135" y="-2.51" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.76" y="-2.51" rotation="90" />
    <Block type="RectSmall" material="wood" x="4.903" y="-2.51" rotation="0" />
    <Block type="SquareTiny" material="stone" x="0.878" y="-2.275" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.971" y="-2.275" rotation="90" />
    <Block type="SquareTiny" material="wood" x="2.245" y="-2.275" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.755" y="-2.275" rotation="90" />
    <Block type="RectTiny" material="stone" x="5.012" y="-2.275" rotation="0" />
    <Block type="SquareTiny" material="stone" x="0.905" y="-2.04" rotation="90" />
    <Block type="RectTiny" material="stone" x="2.135" y="-2.04" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.755" y="-2.04" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.985" y="-2.04" rotation="0" />
    <Block type="SquareTiny" material="stone" x="0.905" y="-1.805" rotation="90" />
    <Block type="SquareTiny" material="stone" x="1.977" y="-1.805" rotation="90" />
    <Block type="SquareTiny" material="ice" x="2.245" y="-1.805" rotation="90" />
    <Block type="SquareTiny" material="stone" x="3.755" y="-1.805" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.985" y="-1.805" rotation="0" />
    <Block type="RectBig" material="wood" x="1.83" y="-1.57" rotation="0" />
    <Block type="RectBig" material="wood" x="3.91" y="-1.57" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.095" y="-1.57" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.905" y="-1.335" rotation="90" />
    <Block type="RectBig" material="wood" x="2.09" y="-1.335" rotation="0" />
    <Block type="RectBig" material="wood" x="4.17" y="-1.335" rotation="0" />
    <Block type="RectBig" material="wood" x="1.83" y="-1.1" rotation="0" />
    <Block type="RectBig" material="wood" x="3.91" y="-1.1" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.095" y="-1.1" rotation="90" />
    <Block type="SquareTiny" material="stone" x="0.905" y="-0.865" rotation="90" />
    <Block type="RectBig" material="wood" x="2.09" y="-0.865" rotation="0" />
    <Block type="RectBig" material="wood" x="4.17" y="-0.865" rotation="0" />
    <Block type="RectTiny" material="stone" x="1.015" y="-0.63" rotation="0" />
    <Block type="RectTiny" material="wood" x="1.535" y="-0.63" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.875" y="-0.63" rotation="0" />
    <Block type="SquareTiny" material="stone" x="3.445" y="-0.63" rotation="90" />
    <Block type="RectTiny" material="stone" x="4.465" y="-0.63" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.985" y="-0.63" rotation="0" />
    <Block type="RectSmall" material="stone" x="0.91" y="-0.08" rotation="90" />
    <Block type="RectFat" material="wood" x="1.535" y="-0.08" rotation="90" />
    <Block type="RectSmall" material="stone" x="2.56" y="-0.08" rotation="90" />
    <Block type="RectSmall" material="stone" x="3.44" y="-0.08" rotation="90" />
    <Block type="RectFat" material="stone" x="4.465" y="-0.08" rotation="90" />
    <Block type="RectSmall" material="stone" x="5.09" y="-0.08" rotation="90" />
    <Block type="RectSmall" material="wood" x="1.225" y="0.47" rotation="0" />
    <Block type="RectSmall" material="wood" x="2.995" y="0.47" rotation="0" />
    <Block type="RectSmall" material="wood" x="4.675" y="0.47" rotation="0" />
    <Block type="SquareTiny" material="wood" x="0.905" y="0.705" rotation="90" />
    <Block type="RectBig" material="wood" x="2.09" y="0.705" rotation="0" />
    <Block type="RectBig" material="wood" x="4.17" y="0.705" rotation="0" />
    <Block type="RectBig" material="wood" x="1.83" y="0.94" rotation="0" />
    <Block type="RectBig" material="wood" x="3.93" y="0.94" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.095" y="0.94" rotation="90" />
    <Block type="SquareTiny" material="wood" x="0.905" y="1.175" rotation="90" />
    <Block type="RectBig" material="wood" x="2.09" y="1.175" rotation="0" />
    <Block type="RectBig" material="wood" x="4.17" y="1.175" rotation="0" />
    <Block type="RectBig" material="wood" x="1.53" y="1.41" rotation="0" />
    <Block type="SquareTiny" material="wood" x="2.76" y="1.41" rotation="90" />
    <Block type="SquareTiny" material="ice" x="3.155" y="1.41" rotation="90" />
    <Block type="RectBig" material="wood" x="4.47" y="1.41" rotation="0" />
    <Block type="SquareTiny" material="ice" x="0.605" y="1.645" rotation="90" />
    <Block type="RectTiny" material="wood" x="1.015" y="1.645" rotation="0" />
    <Block type="RectBig" material="wood" x="2.28" y="1.645" rotation="0" />
    <Block type="RectBig" material="ice" x="1.53" y="1.88" rotation="0" />
    <Block type="RectBig" material="ice" x="3.63" y="1.88" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.915" y="1.88" rotation="0" />
    <Block type="SquareTiny" material="wood" x="5.395" y="1.88" rotation="90" />
    <Block type="RectTiny" material="wood" x="0.715" y="2.115" rotation="0" />
    <Block type="RectTiny" material="ice" x="1.185" y="2.115" rotation="0" />
    <Block type="RectTiny" material="ice" x="2.715" y="2.115" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.285" y="2.115" rotation="0" />
    <Block type="RectTiny" material="wood" x="4.815" y="2.115" rotation="0" />
    <Block type="RectTiny" material="wood" x="5.285" y="2.115" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.975" y="2.35" rotation="0" />
    <Block type="RectTiny" material="ice" x="2.715" y="2.35" rotation="0" />
    <Block type="RectTiny" material="ice" x="3.285" y="2.35" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.815" y="2.35" rotation="0" />
    <Block type="RectTiny" material="ice" x="5.285" y="2.35" rotation="0" />
    <Block type="RectSmall" material="ice" x="0.975" y="2.585" rotation="0" />
    <Block type="RectTiny" material="ice" x="4.915" y="2.585" rotation="0" />
    <Block type="SquareTiny" material="ice" x="5.395" y="2.585" rotation="90" />
    <Pig type="BasicMedium" material="" x="3" y="-3.105" rotation="0" />
    <Pig type="BasicSmall" material="" x="3.9" y="-0.533" rotation="0" />
    <Pig type="BasicSmall" material="" x="2.1" y="-0.533" rotation="0" />
    <Pig type="BasicSmall" material="" x="4.36" y="-3.278" rotation="0" />
  </GameObjects>
</Level>
