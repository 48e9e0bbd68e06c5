format: 1
title: {en: A day at Raalte, nl: Een dag in Raalte}
about:
  en: >-
    Crossings on the single line, through runs and goods trains on track 3.
    The timetable is invented.
  nl: >-
    Kruisingen op enkelspoor, doorrijdende treinen en goederentreinen op spoor 3.
    De dienstregeling is verzonnen.
stations: [raalte]
start: "06:00"
timetable: raalte-day.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
