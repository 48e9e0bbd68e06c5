format: 1
title: {en: A train that is not there, nl: Een trein die er niet is}
about:
  en: >-
    The first block towards Eindhoven shows occupied, although the last train passed long ago. A fitter is on the way. The
    timetable is invented.
  nl: >-
    Het eerste blok naar Eindhoven meldt bezet, hoewel de laatste trein allang voorbij is. De monteur is onderweg. De
    dienstregeling is verzonnen.
stations: [best]
start: "15:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3605,stopping,120,Btl,15:30:01,II,15:35,15:36,Ehv
faults:
  - {at: "15:30:01", fault: sectie n-ehv, minutes: 11}
lesson:
  post: T
  stage: failures
  goal:
    en: Hold train 3605 at the platform, with the road open, until the block shows clear.
    nl: Houd trein 3605 aan het perron, met de overweg open, tot het blok vrij meldt.
  before:
    - idea: track-circuit
      text:
        en: From the box you cannot tell a failure from a broken rail or a lost wagon.
        nl: Vanuit het seinhuis is een storing niet te onderscheiden van een spoorstaafbreuk of een verloren wagen.
      show: [venstertje blok-n-ehv]
    - title: {en: Read the repeater first, nl: Kijk eerst naar het venstertje}
      text:
        en: >-
          Knob 11 would go to 45° even now, but K would stay blue. The route would then be locked, and your barriers with
          it, for as long as the failure lasts. So bring the train in, open the road, and set nothing until “Blok n. Ehv” is
          white.
        nl: >-
          Knop 11 gaat ook nu naar 45°, maar K blijft dan blauw. De rijweg ligt dan vast, en uw bomen ook, zolang de storing
          duurt. Neem de trein dus binnen, open de overweg, en stel niets in tot “Blok n. Ehv” wit is.
      show: [venstertje blok-n-ehv, stelknop 11]
  after:
    - ask: track-circuit
