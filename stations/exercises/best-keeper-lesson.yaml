format: 1
title: {en: First lesson for the crossing keeper, nl: Eerste les voor de overwegwachter}
about:
  en: >-
    You keep the crossing at Best. When a train is announced, close the barriers and give your co-operation;
    open them as soon as it has passed. At the end two trains come together, so look before you open. The
    trains wait for you. The timetable is invented.
  nl: >-
    U bewaakt de overweg in Best. Sluit de bomen als een trein wordt aangekondigd en verleen medewerking;
    open ze zodra hij voorbij is. Aan het eind komen twee treinen tegelijk, dus kijk voordat u opent. De
    treinen wachten op u. De dienstregeling is verzonnen.
stations: [best]
seats: [Ovw]
robots: [T]
start: "09:00"
timetable: best-keeper-lesson.csv
