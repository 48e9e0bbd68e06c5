format: 1
title: {en: Shunting by line a, nl: Rangeren over spoor a}
about:
  en: >-
    An engine with a few wagons has to get from track 3 to track 1. The only way is out onto line a and back. The
    timetable is invented.
  nl: >-
    Een locomotief met een paar wagens moet van spoor 3 naar spoor 1. Dat kan alleen door uit te halen naar spoor a. De
    dienstregeling is verzonnen.
stations: [barneveld]
start: "13:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  91,shunt,60,,13:00:01,3,,13:01,a
  91,,,a,,1,13:09,,
lesson:
  post: I
  stage: special-moves
  goal:
    en: Let shunt 91 out onto line a, and bring it back onto track 1.
    nl: Laat rangeerdeel 91 uithalen naar spoor a, en neem het terug op spoor 1.
  before:
    - idea: shunting
      text:
        en: Here it needs no command, so it is all up to you.
        nl: Hier is er geen opdracht voor nodig, dus alles komt op u aan.
      show: [sein P, sein 720]
    - title: {en: "Out, and back", nl: "Uithalen, en terug"}
      text:
        en: >-
          Lay the points. Hold “Rang. n. Sp a” down: lamp “Sein P” lights if Amersfoort does not have the line, and
          slide 10 can come out. Switch P then lets the shunt go. For the way back, lay the points anew and pull slide
          9. These slides hold only points 1 and 2. Nothing checks the others.
        nl: >-
          Leg de wissels. Houd “Rang. n. Sp a” ingedrukt: lampje “Sein P” brandt als Amersfoort het spoor niet heeft, en
          trekker 10 kan uit. Met schakelaar P mag het rangeerdeel dan weg. Leg voor de terugweg de wissels opnieuw en
          trek trekker 9 uit. Deze trekkers leggen alleen de wissels 1 en 2 vast. De andere worden niet gecontroleerd.
      show: [knop rang-n-sp-a, trekker 10, schakelaar P, trekker 9]
  after:
    - ask: shunting
