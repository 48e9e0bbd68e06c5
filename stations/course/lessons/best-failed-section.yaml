format: 1
title: {en: A train that is not there, nl: Een trein die er niet is}
about:
  en: The first block towards Eindhoven shows occupied, although the last train passed long ago. The timetable is invented.
  nl: Het eerste blok naar Eindhoven meldt bezet, hoewel de laatste trein allang voorbij is. De dienstregeling is verzonnen.
stations: [best]
start: "15:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3605,stopping,120,,15:30:01,II,,15:32,Ehv
faults:
  - {at: "15:30:01", fault: sectie n-ehv, minutes: 25}
lesson:
  post: T
  stage: failures
  goal:
    en: Get train 3605 safely away to Eindhoven, although the block shows occupied.
    nl: Laat trein 3605 veilig naar Eindhoven vertrekken, hoewel het blok bezet meldt.
  before:
    - idea: track-circuit
      text:
        en: >-
          From the box, a broken rail or a lost wagon looks just the same. So give the order without a speed, and the driver
          will go slowly enough to stop for anything.
        nl: >-
          Vanuit het seinhuis ziet een spoorstaafbreuk of een verloren wagen er net zo uit. Geef de lastgeving dus zonder
          snelheid, dan rijdt de machinist op zicht.
      show: [venstertje blok-n-ehv]
  after:
    - ask: track-circuit
