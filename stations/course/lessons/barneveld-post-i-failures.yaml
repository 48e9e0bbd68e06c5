format: 1
title: {en: A dark signal and a stuck slide, nl: Een gedoofd sein en een trekker die vastzit}
about:
  en: The flasher has failed, and later the detection on line b misses a train. The timetable is invented.
  nl: De codegever is gestoord, en later mist de detectie in spoor b een trein. De dienstregeling is verzonnen.
stations: [barneveld]
start: "07:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45071,goods,300,b,07:00:01,3,07:10,,
  3672,stopping,60,Bnd,07:12,,,07:18,b
faults:
  - {at: "07:00", fault: codegever I, minutes: 13}
  - {at: "07:13", fault: las 60.000-b, minutes: 12}
lesson:
  post: I
  stage: failures
  goal:
    en: Get a goods train in past a dark signal, and free a route that a railcar has left locked.
    nl: >-
      Help een goederentrein langs een gedoofd sein binnen, en maak een rijweg vrij die achter een motorrijtuig vast
      blijft liggen.
  before:
    - title: {en: The red lamp, nl: Het rode lampje}
      text:
        en: >-
          Lamp “codegever” means that the flasher, which makes signals flash, has failed. For track 3, signal 719 has to
          flash, to tell the driver to go slowly. Without the flasher it would show a steady light and promise too much,
          so it stays dark, which means stop. Set the route as always, and then write an order.
        nl: >-
          Lampje “codegever” meldt dat het apparaat dat de seinen laat knipperen, gestoord is. Naar spoor 3 moet sein
          719 knipperen, zodat de machinist langzaam rijdt. Zonder codegever zou het vast branden en te veel beloven,
          dus blijft het gedoofd, en dat betekent stop. Stel de rijweg in zoals altijd, en geef dan een lastgeving.
      show: [lampje codegever, sein 719]
    - title: {en: The lamp that does not light, nl: Het lampje dat niet gaat branden}
      text:
        en: >-
          Behind a train from Dorp to line b, the lamp of slide 5 should light. If it does not, see that the whole train
          is past signal E. Then unseal and press that slide's emergency button.
        nl: >-
          Achter een trein van Dorp naar spoor b hoort het lampje van trekker 5 te gaan branden. Gebeurt dat niet, kijk
          dan of de hele trein sein E voorbij is. Ontzegel dan de noodknop van die trekker en druk erop.
      show: [lampje trekker-5, knop nood-5]
  after:
    - ask: failure
