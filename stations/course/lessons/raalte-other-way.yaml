format: 1
title: {en: A train the other way, nl: Een trein van de andere kant}
about:
  en: >-
    A stopping train comes from Nijverdal. That end of the station has bolts, two crossings and a light signal. The
    timetable is invented.
  nl: >-
    Er komt een stoptrein van Nijverdal. Die kant van het station heeft grendels, twee overwegen en een lichtsein. De
    dienstregeling is verzonnen.
stations: [raalte]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7902,stopping,90,Nvd,10:00:01,I,10:11,10:14,Hno
lesson:
  post: T
  stage: special-moves
  goal:
    en: Bring train 7902 in from Nijverdal on track I, and send it on to Heino.
    nl: Neem trein 7902 van Nijverdal binnen op spoor I, en laat hem vertrekken naar Heino.
  before:
    - idea: level-crossing
      text:
        en: Here the crank turns only with both crossings closed and “ovb gesloten” (barriers closed) held down.
        nl: Hier gaat het krukje alleen om als beide overwegen dicht zijn en u “ovb gesloten” ingedrukt houdt.
      show: [bomen, knop ovb-gesloten]
    - idea: bolt
      text:
        en: For track I, lever 9L bolts points 9.
        nl: Voor spoor I grendelt u wissel 9 met handel 9L.
      show: [handel 9L, wissel 9]
    - idea: distant-signal
      text:
        en: Dv is the distant of D1-3. They are worked electrically, so they have no lever. Red crank 7 switches both.
        nl: >-
          Dv is het voorsein van D1-3. Ze werken elektrisch, en hebben dus geen handel. Het rode krukje 7 bedient ze
          allebei.
      show: [sein Dv, sein D1-3, krukje 7]
  after:
    - ask: distant-signal
    - ask: bells
