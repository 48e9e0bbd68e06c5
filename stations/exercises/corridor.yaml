format: 1
title: {en: The corridor, nl: De corridor}
about:
  en: >-
    Groenekan - Bilthoven - Den Dolder - Amersfoort - Barneveld - Stroe and Dorp: eight seats, one clock.
    The timetable and the automatic block between Den Dolder and Amersfoort are invented.
  nl: >-
    Groenekan - Bilthoven - Den Dolder - Amersfoort - Barneveld - Stroe en Dorp: acht posten, één klok.
    De dienstregeling en het automatische blok tussen Den Dolder en Amersfoort zijn verzonnen.
stations: [bilthoven, barneveld]
links:
  - between: [bilthoven.Dld-hoofd, bilthoven.Dld-midden]
    and: [barneveld.b, barneveld.a]
    length: 9000
    about:
      en: Den Dolder - Amersfoort, plain automatic block (invented)
      nl: Den Dolder - Amersfoort, automatisch blok (verzonnen)
start: "06:00"
timetable: corridor.csv
daily: true
delays:
  - {chance: 40, minutes: [1, 4]}
  - {chance: 10, minutes: [5, 15]}
