format: 1
title: {en: Trains that turn back, nl: Treinen die keren}
about:
  en: Two local trains end their run at Best, one from each side, and go back. The timetable is invented.
  nl: Twee stoptreinen hebben Best als eindpunt, van elke kant één, en gaan weer terug. De dienstregeling is verzonnen.
stations: [best]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3650,stopping,80,Ehv,14:00:01,II,14:05,14:09,Ehv
  3651,stopping,80,Btl,14:10,II,14:15,14:19,Btl
lesson:
  post: T
  stage: special-moves
  goal:
    en: Turn 3650 and then 3651 on track II, and send each back on its right-hand track.
    nl: Laat 3650 en daarna 3651 keren op spoor II, en stuur elk terug over zijn rechterspoor.
  before:
    - idea: turning-back
      title: {en: Turning on a double line, nl: Keren op dubbelspoor}
      text:
        en: On a double line it must also change sides. Train 3650 crosses over as it comes in, and 3651 as it leaves.
        nl: Op dubbelspoor moet hij ook van spoor wisselen. Trein 3650 steekt over bij aankomst, en 3651 bij vertrek.
      show: [stelknop 9, stelknop 6]
