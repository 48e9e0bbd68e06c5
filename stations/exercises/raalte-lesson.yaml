format: 1
title: {en: First lesson at Raalte, nl: Eerste les in Raalte}
about:
  en: >-
    You are the dispatcher on a single line. Release the block for Heino, bring the train in and report it
    back, then ask Nijverdal for the line and send it on. A second train comes the other way. The trains
    wait for you. The timetable is invented.
  nl: >-
    U bent treindienstleider aan enkelspoor. Ontblok Heino, neem de trein binnen en meld hem terug; vraag
    dan Nijverdal om de baan en laat hem vertrekken. Een tweede trein komt van de andere kant. De treinen
    wachten op u. De dienstregeling is verzonnen.
stations: [raalte]
seats: [T]
robots: [Hno, Nvd]
start: "09:00"
timetable: raalte-lesson.csv
