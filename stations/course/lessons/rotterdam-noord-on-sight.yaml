format: 1
title: {en: Onto an occupied track, nl: Naar bezet spoor}
about:
  en: >-
    A short goods train waits on track 1, and leaves later by line b. A shunt from track 6 has to draw up behind its
    wagons. The timetable is invented.
  nl: >-
    Op spoor 1 wacht een korte goederentrein, die later over spoor b vertrekt. Een rangeerdeel van spoor 6 moet achter
    zijn wagens aansluiten. De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "13:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45020,goods,200,,13:00:01,1,,13:08,b
  92,shunt,100,,13:00:01,6,,13:01,
  92,,,,,1,13:06,,
lesson:
  post: T
  stage: special-moves
  goal:
    en: Let shunt 92 onto the occupied track 1, on sight.
    nl: Laat rangeerdeel 92 op zicht naar het bezette spoor 1.
  before:
    - idea: on-sight
      text:
        en: >-
          Here you get that aspect by holding “rijden op zicht” down while you turn the signal knob to 90°. That button
          is our own: the regulation does not say how it was done.
        nl: >-
          Hier krijgt u dat seinbeeld door “rijden op zicht” ingedrukt te houden terwijl u de seinknop naar 90° draait.
          Die drukknop hebben wij toegevoegd: het voorschrift zegt niet hoe het ging.
      show: [knop op-zicht, lampje sp-1]
  steps:
    - do: set stelknop 29 reversed
      say:
        en: Lay the way from track 6 to track 1, starting with points 3A and 3B.
        nl: Leg de weg van spoor 6 naar spoor 1, te beginnen met de wissels 3A en 3B.
    - do: set stelknop 33 reversed
      say: {en: Points 5A and 5B lead across the main track., nl: De wissels 5A en 5B leiden over het hoofdspoor.}
    - do: set stelknop 34 reversed
      say: {en: Points 7 lead to tracks 4 and 6., nl: Wissel 7 leidt naar de sporen 4 en 6.}
    - do: set stelknop 78 L
      say: {en: Select track 6., nl: Kies spoor 6.}
    - do: set stelknop 76 R45
      say: {en: Lock the route onto track 1., nl: Leg de rijweg naar spoor 1 vast.}
    - do: set stelknop 76 R90
      refused: true
      say:
        en: Window K stays blue. Try to clear the signal all the same.
        nl: Venster K blijft blauw. Probeer het sein toch op veilig te zetten.
      then:
        - idea: track-circuit
          text:
            en: This route does test its track, and finds the wagons.
            nl: Deze rijweg controleert zijn spoor wel, en vindt de wagens.
          show: [lampje sp-1, koppelstroom 76]
    - do: hold knop op-zicht
      say:
        en: K turns white once you tell the frame that you know of the wagons.
        nl: K wordt wit zodra u het toestel laat weten dat u de wagens gezien hebt.
    - do: set stelknop 76 R90
      say: {en: Signal 20 will now flash yellow., nl: Sein 20 gaat nu geel knipperen.}
    - do: release knop op-zicht
      say:
        en: The shunt will stop short of the wagons. Let go, or your next signal will be on sight too.
        nl: Het rangeerdeel stopt straks vóór de wagens. Laat los, anders geeft ook uw volgende sein rijden op zicht.
  after:
    - ask: on-sight
