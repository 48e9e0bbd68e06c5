format: 1
title: {en: There and back, nl: Heen en terug}
about:
  en: A railcar from Nijverdal ends its run at Raalte, and goes back. The timetable is invented.
  nl: Een motorrijtuig uit Nijverdal heeft Raalte als eindpunt, en gaat weer terug. De dienstregeling is verzonnen.
stations: [raalte]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7950,stopping,50,Nvd,14:00:01,II,14:11,14:17,Nvd
lesson:
  post: T
  stage: special-moves
  goal:
    en: Bring 7950 in on track II, and send it back to Nijverdal.
    nl: Neem 7950 binnen op spoor II, en laat hem terugrijden naar Nijverdal.
  before:
    - idea: turning-back
      text:
        en: >-
          Coming in, the train meets the tips of the blades of points 9 and 8, so they are bolted. Going out, it needs no
          bolts.
        nl: >-
          Bij aankomst rijdt de trein tegen de punt van de wissels 9 en 8 in, dus die worden gegrendeld. Bij vertrek hoeft
          dat niet.
      show: [wissel 8, wissel 9]
  after:
    - ask: route
