format: 1
title: {en: First lesson at Rotterdam Noord, nl: Eerste les in Rotterdam Noord}
about:
  en: >-
    You are the dispatcher at a knob frame with selectors. Follow the trains on the tableau: let one run
    through each way, then bring a goods train onto track 3 and send it on. The trains wait for you. The
    timetable is invented.
  nl: >-
    U bent treindienstleider aan een knoppentoestel met keuzeknoppen. Volg de treinen op het tableau: laat
    er in elke richting een doorrijden, neem dan een goederentrein binnen op spoor 3 en laat hem weer
    vertrekken. De treinen wachten op u. De dienstregeling is verzonnen.
stations: [rotterdam-noord]
seats: [T]
robots: [Rtd, Gd]
start: "09:00"
timetable: rotterdam-noord-lesson.csv
