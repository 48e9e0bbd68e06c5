format: 1
title: {en: "Left track, right across", nl: "Over links, dwars over alles"}
about:
  en: >-
    Two goods trains come from Rotterdam by line f and leave by line b. Each needs three routes. The timetable is
    invented.
  nl: >-
    Twee goederentreinen komen van Rotterdam over spoor f en vertrekken over spoor b. Voor elk zijn drie rijwegen nodig.
    De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "16:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45044,goods,450,f,16:00:01,3,16:07,16:10,b
  45046,goods,380,f,16:15,4,16:22,16:25,b
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take trains from line f onto tracks 3 and 4, and lead each over track 1 to line b.
    nl: Neem treinen van spoor f op de sporen 3 en 4, en leid ze over spoor 1 naar spoor b.
  before:
    - title: {en: "In, across and out", nl: "Binnen, oversteken en weg"}
      text:
        en: >-
          Knob 61 leads from f towards the yard, and knob 23 goes to the right. Knob 76 to the right takes the train
          onto track 1, and knob 75 to the left out to b. Remember that the frame does not test tracks 3 and 4 from this
          side.
        nl: >-
          Knop 61 leidt van f naar het emplacement, en knop 23 gaat naar rechts. Knop 76 naar rechts brengt de trein op
          spoor 1, en knop 75 naar links laat hem naar b vertrekken. Denk eraan dat het toestel de sporen 3 en 4 van
          deze kant niet controleert.
      show: [stelknop 61, stelknop 23, stelknop 76, stelknop 75]
  after:
    - ask: occupied-track
