format: 1
title: {en: The arm does not rise, nl: De arm komt niet omhoog}
about:
  en: A goods train is ready on track 3, and the wire to its signal has broken. The timetable is invented.
  nl: Op spoor 3 staat een goederentrein klaar, en de trekdraad naar zijn sein is gebroken. De dienstregeling is verzonnen.
stations: [raalte]
start: "15:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  5402,goods,250,80,,15:00:01,3,,15:02,Hno
faults:
  - {at: "15:00:01", fault: sein B3, minutes: 30}
lesson:
  post: T
  stage: failures
  goal:
    en: Get train 5402 safely away to Heino, past a signal that stays at stop.
    nl: Laat trein 5402 veilig naar Heino vertrekken, langs een sein dat op stop blijft.
  before:
    - idea: failure
      show: [sein B3]
    - idea: written-order
      text:
        en: >-
          The form is under Order on the desk. For trains to Heino, Raalte's regulation wants a speed on it: no more than 70
          km/h until the crossing at km 16.895.
        nl: >-
          Het formulier staat onder Lastgeving op de lessenaar. Voor treinen naar Heino wil het voorschrift van Raalte er
          een snelheid op: niet harder dan 70 km/h tot de overweg in km 16.895.
      area: desk
  after:
    - ask: written-order
