format: 1
title: {en: Goods trains for Gouda, nl: Goederentreinen naar Gouda}
about:
  en: Two goods trains from Rotterdam call in the yard, and a third starts from track 6. The timetable is invented.
  nl: >-
    Twee goederentreinen uit Rotterdam doen het emplacement aan, en een derde vertrekt van spoor 6. De dienstregeling is
    verzonnen.
stations: [rotterdam-noord]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45002,goods,450,e,11:00:01,3,11:07,11:10,a
  45004,goods,500,e,11:11,4,11:18,11:21,a
  45006,goods,400,,11:24,6,,11:28,a
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take trains onto tracks 3 and 4, and send three trains out by line a.
    nl: Neem treinen op de sporen 3 en 4, en laat drie treinen over spoor a vertrekken.
  before:
    - title: {en: Follow the way with your finger, nl: Volg de weg met uw vinger}
      text:
        en: >-
          Trace each route on the diagram, and reverse the knob of any points that do not lie for it. Mind points 29:
          they normally lie for track 4, so it is track 3 that needs knob 63.
        nl: >-
          Volg elke rijweg op het tableau, en leg de knop om van elk wissel dat er niet voor ligt. Let op wissel 29: dat
          ligt normaal voor spoor 4, dus juist voor spoor 3 moet knop 63 om.
      show: [wissel 29, stelknop 63, stelknop 60]
    - title: {en: "One knob, four signals", nl: "Eén knop, vier seinen"}
      text:
        en: >-
          Knob 76 works the exit signals of d, 3, 4 and 6. The selector decides which one clears: 79 for d, 77 for 3 or
          4, and 78 for 6.
        nl: >-
          Knop 76 bedient de uitrijseinen van d, 3, 4 en 6. De keuzeknop bepaalt welk veilig komt: 79 voor d, 77 voor 3
          of 4, en 78 voor 6.
      show: [stelknop 76, stelknop 77, stelknop 78, stelknop 79]
  after:
    - ask: selector
