format: 1
title: {en: Over the left track, nl: Over het linkerspoor}
about:
  en: Two passenger trains run on the left, one each way. The timetable is invented.
  nl: Twee reizigerstreinen rijden links, in elke richting één. De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3602,stopping,120,f,14:00:01,c,,14:06,b
  3603,stopping,120,a,14:11,d,,14:18,e
lesson:
  post: T
  stage: special-moves
  goal:
    en: Turn line b for train 3602 and line e for train 3603, and turn each back.
    nl: Keer spoor b voor trein 3602 en spoor e voor trein 3603, en keer beide weer terug.
  before:
    - title: {en: Who turns which line, nl: Wie keert welk spoor}
      text:
        en: >-
          To turn a line is to change its direction. You can turn the two by which trains usually come to you: b with
          knob 80, and e with knob 1. Gouda turns a, and Rotterdam turns f; the arrow lamps on the diagram show which
          way those run.
        nl: >-
          Een spoor keren is de rijrichting ervan omdraaien. U keert de twee waarover de treinen gewoonlijk naar u toe
          komen: b met knop 80, en e met knop 1. Gouda keert a en Rotterdam keert f; de pijllampjes op het tableau tonen
          hun rijrichting.
      show: [stelknop 80, stelknop 1, lampje pijl-a-naar-gd, lampje pijl-f-naar-rtd]
    - title: {en: White and red, nl: Wit en rood}
      text:
        en: >-
          The white lamp is lit for the few seconds that turning takes. The red one means that the line is in use and
          cannot be turned. Behind your train, wait for red to go out, and then turn the knob back.
        nl: >-
          Het witte lampje brandt de paar seconden die het keren duurt. Het rode betekent dat het spoor in gebruik is en
          niet gekeerd kan worden. Wacht achter uw trein tot rood dooft, en draai dan de knop terug.
      show: [lampje rijrichting-b-wit, lampje rijrichting-b-rood]
  after:
    - ask: left-track
