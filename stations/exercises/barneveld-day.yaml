format: 1
title: {en: A day at Barneveld-Voorthuizen, nl: Een dag in Barneveld-Voorthuizen}
about:
  en: >-
    The main line, the branch to Barneveld Dorp, left-track running and shunting.
    The timetable is invented.
  nl: >-
    De hoofdlijn, de zijlijn naar Barneveld Dorp, linkerspoor rijden en rangeren.
    De dienstregeling is verzonnen.
stations: [barneveld]
start: "06:00"
timetable: barneveld-day.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
