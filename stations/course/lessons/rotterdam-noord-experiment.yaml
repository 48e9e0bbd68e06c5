format: 1
title: {en: A clear signal into an occupied track, nl: Veilig sein naar bezet spoor}
about:
  en: >-
    A goods train stands on track 3, and another is coming from Rotterdam for track 4. Nothing that the coach asks here
    counts against you. The timetable is invented.
  nl: >-
    Op spoor 3 staat een goederentrein, en uit Rotterdam komt er een voor spoor 4. Wat de coach hier vraagt, wordt u
    niet aangerekend. De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "11:40"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45008,goods,600,,11:40:01,3,,11:55,a
  45010,goods,400,e,11:40:01,4,11:49,,
lesson:
  post: T
  stage: experiment
  goal:
    en: Find out whether the frame stops you from choosing the wrong track.
    nl: Ontdek of het toestel u belet het verkeerde spoor te kiezen.
  before:
    - title: {en: "Would the frame notice?", nl: "Zou het toestel het merken?"}
      text:
        en: >-
          Track 3 is detected, and its lamp lights for the train that stands there. On most routes that keeps window K
          blue. Suppose that you misread the timetable, and take the second train onto track 3 as well.
        nl: >-
          Spoor 3 is geïsoleerd, en zijn lampje brandt voor de trein die er staat. Bij de meeste rijwegen blijft venster
          K dan blauw. Stel dat u de dienstregeling verkeerd leest, en ook de tweede trein op spoor 3 neemt.
      show: [lampje sp-3, koppelstroom 23]
  steps:
    - when: sectie 3 occupied and sectie e2 occupied
      do: set stelknop 60 reversed
      say: {en: Lay the way into the yard., nl: Leg de weg naar het emplacement.}
    - when: stelknop 60 reversed and sectie e2 occupied
      do: set stelknop 63 reversed
      say:
        en: >-
          Here is the slip: lay points 29 for track 3.
        nl: >-
          Hier is de vergissing: leg wissel 29 voor spoor 3.
    - when: stelknop 63 reversed
      do: set stelknop 20 R
      say: {en: Select track 3., nl: Kies spoor 3.}
    - when: stelknop 20 R
      do: set stelknop 23 L45
      say: {en: "Lock the route, and watch window K.", nl: "Leg de rijweg vast, en let op venster K."}
    - when: stelknop 20 R and koppelstroom 23 white
      do: set stelknop 23 L90
      say:
        en: K is white, although the track is occupied. Clear the signal.
        nl: K is wit, hoewel het spoor bezet is. Zet het sein op veilig.
      then:
        - title: {en: Signal 64 promises an empty track, nl: Sein 64 belooft vrij spoor}
          text:
            en: >-
              The driver would run into the standing train at speed. Routes from Rotterdam onto 3 and 4 do not test the
              track. The lamp is there for you to read, and it locks nothing. The train is still far off, so you can
              take the signal back and cancel the route. A few minutes later you could not.
            nl: >-
              De machinist zou met vaart op de stilstaande trein rijden. De rijwegen van Rotterdam naar 3 en 4
              controleren het spoor niet. Het lampje is er voor u, en het legt niets vast. De trein is nog ver, dus u
              kunt het sein terugnemen en de rijweg herroepen. Een paar minuten later kon dat niet meer.
          show: [sein 64, lampje sp-3]
  after:
    - ask: occupied-track
