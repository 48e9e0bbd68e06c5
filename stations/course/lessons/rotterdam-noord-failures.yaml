format: 1
title: {en: A train that is not there, nl: Een trein die er niet is}
about:
  en: >-
    After heavy rain, track c shows occupied although it is empty. Later the detection at points 29 misses a train. The
    timetable is invented.
  nl: >-
    Na zware regen meldt spoor c bezet terwijl het leeg is. Later mist de detectie bij wissel 29 een trein. De
    dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "07:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3611,stopping,120,b,07:00:01,c,,07:11,f
  45051,goods,300,,07:14,4,,07:18,f
faults:
  - {at: "07:00", fault: sectie c, minutes: 14}
  - {at: "07:14", fault: las w29, minutes: 12}
lesson:
  post: T
  stage: failures
  goal:
    en: Get a train over a track that shows occupied, and release a route that another has left locked.
    nl: Help een trein over een spoor dat bezet meldt, en maak een rijweg vrij die achter een andere vast blijft liggen.
  before:
    - title: {en: "The lamp is lit, and K stays blue", nl: "Het lampje brandt, en K blijft blauw"}
      text:
        en: >-
          The frame cannot tell a failure from a train. Make sure that every train is accounted for. Then set the route
          as always, but hold “rijden op zicht” down as you turn to 90°, so that the driver looks out for himself.
        nl: >-
          Het toestel kan een storing niet van een trein onderscheiden. Ga na of u van elke trein weet waar hij is. Stel
          de rijweg dan in zoals altijd, maar houd bij het draaien naar 90° “rijden op zicht” ingedrukt, zodat de
          machinist zelf uitkijkt.
      show: [lampje sp-c, koppelstroom 69, knop op-zicht]
    - title: {en: The bell that does not ring, nl: De schel die niet gaat}
      text:
        en: >-
          If window S stays blue behind a train, follow the lamps until the train has left all the points. Only then use
          the emergency button. For knob 16 that is “Nood 19”.
        nl: >-
          Blijft venster S achter een trein blauw, volg dan de lampjes tot de trein alle wissels af is. Gebruik pas dan
          de noodknop. Voor knop 16 is dat “Nood 19”.
      show: [sper 16, knop nood-19]
  after:
    - ask: failure
