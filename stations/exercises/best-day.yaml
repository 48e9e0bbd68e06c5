format: 1
title: {en: A day at Best, nl: Een dag in Best}
about:
  en: >-
    Stopping, through and goods trains, with overtaking on track 3 and trains that change ends.
    The timetable is invented.
  nl: >-
    Stoptreinen, sneltreinen en goederentreinen, met inhalen op spoor 3 en kopmaken.
    De dienstregeling is verzonnen.
stations: [best]
start: "06:00"
timetable: best-day.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
