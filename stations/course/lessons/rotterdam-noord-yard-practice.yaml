format: 1
title: {en: Routes that you work out yourself, nl: Rijwegen die u zelf uitzoekt}
about:
  en: >-
    Track c is not available, so two goods trains go round it by tracks 1 and d, one each way. The coach keeps quiet
    unless you ask. The timetable is invented.
  nl: >-
    Spoor c is niet beschikbaar, dus twee goederentreinen rijden eromheen over de sporen 1 en d, in elke richting één.
    De coach zwijgt, tenzij u iets vraagt. De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "17:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45041,goods,420,b,17:00:01,d,,17:10,f
  45042,goods,420,f,17:15,d,,17:23,b
lesson:
  post: T
  stage: practice
  goal:
    en: Lead train 45041 from b to f, and train 45042 from f to b, both over tracks 1 and d.
    nl: Leid trein 45041 van b naar f en trein 45042 van f naar b, beide over de sporen 1 en d.
  before:
    - title: {en: Read it off the frame, nl: Lees het af van het toestel}
      text:
        en: >-
          You have not had all of these routes, and you do not need to know them by heart. Trace the way on the diagram
          and lay its points. Then find the selector and the red knob whose plates name your tracks.
        nl: >-
          U hebt niet al deze rijwegen gehad, en u hoeft ze niet uit het hoofd te kennen. Volg de weg op het tableau en
          leg de wissels. Zoek dan de keuzeknop en de rode knop waar uw sporen op staan.
      area: apparatus
  after:
    - ask: route
