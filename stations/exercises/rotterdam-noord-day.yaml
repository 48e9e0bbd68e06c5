format: 1
title: {en: A day at Rotterdam Noord Goederen, nl: Een dag in Rotterdam Noord Goederen}
about:
  en: >-
    Passenger trains on the main tracks, goods trains through the yard, and left-track running.
    The timetable is invented.
  nl: >-
    Reizigerstreinen op de hoofdsporen, goederentreinen door het emplacement en linkerspoor rijden.
    De dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "06:00"
timetable: rotterdam-noord-day.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
