format: 1
title: {en: One each way, nl: Eén in elke richting}
about:
  en: Two fast trains run through on the main tracks. The coach keeps quiet unless you ask. The timetable is invented.
  nl: >-
    Twee sneltreinen rijden door over de hoofdsporen. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [rotterdam-noord]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  504,through,240,e,10:00:01,d,,10:05,a
  505,through,240,b,10:05,c,,10:11,f
lesson:
  post: T
  stage: practice
  goal:
    en: Let train 504 through to Gouda and train 505 to Rotterdam by yourself.
    nl: Laat zelf trein 504 doorrijden naar Gouda en trein 505 naar Rotterdam.
  before:
    - title: {en: The other way is simpler, nl: De andere kant op is eenvoudiger}
      text:
        en: From Gouda you need no selector. Knob 69 to the left brings the train onto c, and knob 15 takes it on to f.
        nl: >-
          Van Gouda hebt u geen keuzeknop nodig. Knop 69 naar links brengt de trein op c, en knop 15 laat hem door naar
          f.
      show: [stelknop 69, stelknop 15]
  after:
    - ask: through-train
