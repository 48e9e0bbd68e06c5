format: 1
title: {en: First lesson at Bilthoven, nl: Eerste les in Bilthoven}
about:
  en: >-
    You are the dispatcher. Work one train each way over the main tracks, with their one-way block, and then
    one over the middle track, for which Den Dolder has to give you the line. The trains wait for you. The
    timetable is invented.
  nl: >-
    U bent treindienstleider. Behandel in elke richting een trein over de hoofdsporen, met hun blok voor één
    richting, en daarna een over het middenspoor, waarvoor Den Dolder u de baan moet geven. De treinen
    wachten op u. De dienstregeling is verzonnen.
stations: [bilthoven]
seats: [T]
robots: [Gro, Dld]
start: "09:00"
timetable: bilthoven-lesson.csv
