format: 1
title: {en: Goods trains from Gouda, nl: Goederentreinen van Gouda}
about:
  en: Two goods trains come by line b, on the far side from the yard, and go on to Rotterdam. The timetable is invented.
  nl: >-
    Twee goederentreinen komen over spoor b, dat het verst van het emplacement ligt, en gaan door naar Rotterdam. De
    dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45013,goods,450,b,12:00:01,3,12:09,12:12,f
  45015,goods,480,b,12:12,4,12:21,12:24,f
lesson:
  post: T
  stage: special-moves
  goal:
    en: Lead trains over track 1 onto tracks 3 and 4, and send each on by line f.
    nl: Leid treinen over spoor 1 naar de sporen 3 en 4, en laat ze over spoor f vertrekken.
  before:
    - title: {en: Three routes for one train, nl: Drie rijwegen voor één trein}
      text:
        en: >-
          First knob 69 to the right, onto track 1. There the train can wait clear of both main tracks. Then knob 71 to
          the right, with selector 72, onto 3 or 4. Last, knob 16 with selector 17 or 18 takes it out to f.
        nl: >-
          Eerst knop 69 naar rechts, naar spoor 1. Daar kan de trein wachten zonder een hoofdspoor te bezetten. Dan knop
          71 naar rechts, met keuzeknop 72, naar 3 of 4. Ten slotte laat knop 16 met keuzeknop 17 of 18 hem naar f
          vertrekken.
      show: [stelknop 69, stelknop 71, stelknop 16]
  after:
    - ask: track-circuit
