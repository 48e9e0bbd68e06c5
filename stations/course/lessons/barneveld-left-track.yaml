format: 1
title: {en: Over the left track, nl: Over het linkerspoor}
about:
  en: >-
    Trains to and from Amersfoort run on the left today: in by line a, and out by line b. The timetable is invented.
  nl: >-
    De treinen van en naar Amersfoort rijden vandaag links: binnen over spoor a, en weg over spoor b. De dienstregeling
    is verzonnen.
stations: [barneveld]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3621,stopping,60,a,12:00:01,,,12:07,Bnd
  3622,stopping,60,Bnd,12:12,,,12:18,b
  3623,stopping,120,a,12:20,1,12:27,12:30,Sto
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take two trains in from line a, and send one out by line b.
    nl: Neem twee treinen binnen van spoor a, en laat er één over spoor b vertrekken.
  before:
    - idea: left-track
      text:
        en: >-
          You take line b with this switch. Its white lamp is lit while the direction changes. Turn the switch back
          after every train.
        nl: >-
          Spoor b neemt u met deze schakelaar. Het witte lampje brandt zolang de rijrichting keert. Zet de schakelaar na
          elke trein terug.
      show: [schakelaar vertr-n-amf-sp-b, lampje vertr-n-amf-sp-b]
    - title: {en: No bell on line a, nl: Geen schel op spoor a}
      text:
        en: >-
          Nothing announces a train on line a. You see only the red lamp, which says that Amersfoort has taken the line.
          Your command “a › 1, 3” leaves the track to post I, so look at both tracks first.
        nl: >-
          Op spoor a kondigt niets een trein aan. U ziet alleen aan het rode lampje dat Amersfoort het spoor genomen
          heeft. Uw opdracht “a › 1, 3” laat de keuze van het spoor aan post I, dus kijk eerst naar beide sporen.
      show: [lampje tr-n-amf-sp-a, trekker 18, venster 19]
  after:
    - ask: left-track
