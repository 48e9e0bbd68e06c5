format: 1
title: {en: A day at Bilthoven, nl: Een dag in Bilthoven}
about:
  en: >-
    Both main tracks, the middle track in both directions, and trains that change ends on track 4.
    The timetable is invented.
  nl: >-
    Beide hoofdsporen, het middenspoor in twee richtingen en kopmaken op spoor 4.
    De dienstregeling is verzonnen.
stations: [bilthoven]
start: "06:00"
timetable: bilthoven-day.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
