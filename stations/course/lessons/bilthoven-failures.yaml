format: 1
title: {en: A broken wire and a locked route, nl: Een draadbreuk en een rijweg die vast blijft liggen}
about:
  en: >-
    It has frozen hard. The wire to signal E has snapped, and the detection beyond points 22 no longer notices trains.
    The timetable is invented.
  nl: >-
    Het heeft hard gevroren. De trekdraad van sein E is gebroken, en de detectie voorbij wissel 22 merkt geen treinen
    meer op. De dienstregeling is verzonnen.
stations: [bilthoven]
start: "07:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3622,stopping,120,Dld-hoofd,07:00:01,II,07:07,07:09,Gro
  3623,stopping,120,Gro,07:12,I,07:17,07:19,Dld-hoofd
faults:
  - {at: "07:00", fault: sein E, minutes: 12}
  - {at: "07:12", fault: las voorbij-22, minutes: 14}
lesson:
  post: T
  stage: failures
  goal:
    en: Get one train past a failed signal, and release a route that the other has left locked.
    nl: Help één trein langs een gestoord sein, en maak een rijweg vrij die achter de andere vast blijft liggen.
  before:
    - title: {en: Signal E stays at stop, nl: Sein E blijft op stop}
      text:
        en: >-
          Set the route as always, so that the lock magnet still tests track II. If the repeater “Ev/BvH” stays red with
          lever E reversed, the signal has not followed. Then write the driver an order, on the desk.
        nl: >-
          Stel de rijweg in zoals altijd, zodat de spermagneet spoor II toch controleert. Blijft het venstertje “Ev/BvH”
          rood met handel E om, dan is het sein niet meegekomen. Geef de machinist dan op de lessenaar een lastgeving.
      show: [sein E, venstertje ev-bvh]
    - title: {en: Window 8 stays red, nl: Venster 8 blijft rood}
      text:
        en: >-
          The second train will not lift its route lock. See on the diagram that its tail is past points 22. Only then
          break the seal of window 8.
        nl: >-
          De tweede trein zal zijn rijweg niet vrijmaken. Kijk op het sporenplan of de laatste wagen wissel 22 voorbij
          is. Ontzegel pas dan venster 8.
      show: [venster 8, wissel 22]
  after:
    - ask: written-order
    - ask: sealed-release
