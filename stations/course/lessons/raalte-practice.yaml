format: 1
title: {en: Now by yourself, nl: Nu zelf}
about:
  en: The next train from Heino runs just like the first. The coach keeps quiet unless you ask. The timetable is invented.
  nl: >-
    De volgende trein van Heino rijdt net als de eerste. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [raalte]
start: "09:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7903,stopping,90,Hno,09:30:01,I,09:36,09:40,Nvd
lesson:
  post: T
  stage: practice
  goal:
    en: Bring train 7903 in on track I and send it on to Nijverdal, by yourself.
    nl: Neem trein 7903 zelf binnen op spoor I, en laat hem vertrekken naar Nijverdal.
  before:
    - title:
        en: Line, route, signal, and back
        nl: Baan, rijweg, sein, en terug
      text:
        en: >-
          When Heino rings, release the line. Then come the crank and the signal. When the whole train is in, press “Tr. v.
          Hno” and lift the route lock with crank 19. Put everything back, and report the train in with windows 19 and 20.
          For Nijverdal it is you who rings. Close both crossings, and keep “ovb gesloten” down while you turn the crank.

          “Explain” tells you what any part is. If you are stuck, click “Hint”.
        nl: >-
          Ontblok als Heino wekt. Dan volgen het krukje en het sein. Is de hele trein binnen, druk dan op “Tr. v. Hno” en
          hef met krukje 19 de vastlegging op. Leg alles terug, en meld de trein terug met de vensters 19 en 20. Voor
          Nijverdal wekt u zelf. Sluit beide overwegen, en houd “ovb gesloten” ingedrukt terwijl u het krukje omlegt.

          “Wat is dit” vertelt wat elk deel doet. Komt u er niet uit, klik dan op “Aanwijzing”.
  after:
    - ask: whole-train
