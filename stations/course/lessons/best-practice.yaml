format: 1
title: {en: By yourself at Best, nl: Zelf aan de slag in Best}
about:
  en: The next train from Boxtel runs just like the first. The coach keeps quiet unless you ask. The timetable is invented.
  nl: >-
    De volgende trein van Boxtel rijdt net als de eerste. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [best]
start: "09:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3603,stopping,120,Btl,09:30:01,II,09:35,09:38,Ehv
lesson:
  post: T
  stage: practice
  goal:
    en: Bring train 3603 in on track II and send it on to Eindhoven, by yourself.
    nl: Neem trein 3603 zelf binnen op spoor II, en laat hem vertrekken naar Eindhoven.
  before:
    - title:
        en: Barriers, 45, 90, and back
        nl: Bomen, 45, 90, en terug
      text:
        en: >-
          Close your barriers. Turn the signal knob to 45°, and to 90° when K is white. Behind the train turn it back to
          45°, and to normal when S is white. Then open the road.
        nl: >-
          Sluit uw bomen. Draai de seinknop naar 45°, en naar 90° als K wit is. Draai hem achter de trein terug naar 45°, en
          naar normaal als S wit is. Open dan de overweg.
  after:
    - ask: level-crossing
