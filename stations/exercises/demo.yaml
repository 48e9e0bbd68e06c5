format: 1
title: {en: Demonstration, nl: Demonstratie}
about:
  en: >-
    Best and Raalte side by side, with a train every few minutes, day and night. Take any post: robots work
    the others, and the coach gives the next step. The timetable is invented.
  nl: >-
    Best en Raalte naast elkaar, met om de paar minuten een trein, dag en nacht. Neem een post naar keuze:
    robots bedienen de andere, en de coach geeft de volgende stap. De dienstregeling is verzonnen.
stations: [best, raalte]
start: "08:00"
timetable: demo.csv
daily: true
