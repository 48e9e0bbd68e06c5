format: 1
title: {en: Goods trains on track 3, nl: Goederentreinen op spoor 3}
about:
  en: >-
    Two goods trains call on track 3, one from each side. Both leave for Amersfoort. The timetable is invented.
  nl: >-
    Twee goederentreinen komen op spoor 3, van elke kant één. Beide vertrekken naar Amersfoort. De dienstregeling is
    verzonnen.
stations: [barneveld]
start: "13:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45011,goods,300,b,13:00:01,3,13:08,13:12,a
  45012,goods,340,Sto,13:15,3,13:22,13:26,b
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take a goods train onto track 3 from Amersfoort, then one from Stroe, and send each on.
    nl: Neem een goederentrein van Amersfoort op spoor 3, daarna één van Stroe, en laat ze weer vertrekken.
  before:
    - title: {en: Track 3, nl: Spoor 3}
      text:
        en: >-
          Lever 22 bolts the hand points along this track, so that no wagon can be pushed into a train's way. From Stroe
          you also reverse lever 6, and bolt its points with lever 4. You report that train in with 12 and 12b.
        nl: >-
          Handel 22 grendelt de handwissels langs dit spoor, zodat er geen wagen in de weg van een trein kan komen. Van
          Stroe legt u ook handel 6 om, en grendelt u die wissels met handel 4. Die trein meldt u terug met 12 en 12b.
      show: [handel 22, handel 6, handel 4, venster 12b]
    - title: {en: No window remembers here, nl: Hier onthoudt geen venster iets}
      text:
        en: >-
          Track 3 is not detected, and has nothing like window 11. Trains can enter it at both ends, so look along it
          before each one.
        nl: >-
          Spoor 3 is niet geïsoleerd en heeft niets als venster 11. Er kunnen van twee kanten treinen op komen, dus kijk
          voor elke trein of het vrij is.
      area: diagram
  after:
    - ask: occupied-track
