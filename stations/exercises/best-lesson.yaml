format: 1
title: {en: First lesson at Best, nl: Eerste les in Best}
about:
  en: >-
    You are the dispatcher. Bring in a stopping train from Boxtel and send it on, then one from Eindhoven,
    then a goods train by track 3. No signal over the crossing clears until the keeper has co-operated. The
    trains wait for you. The timetable is invented.
  nl: >-
    U bent treindienstleider. Neem een stoptrein uit Boxtel binnen en laat hem vertrekken, dan een uit
    Eindhoven, dan een goederentrein over spoor 3. Geen sein over de overweg komt veilig voordat de wachter
    heeft meegewerkt. De treinen wachten op u. De dienstregeling is verzonnen.
stations: [best]
seats: [T]
robots: [Ovw]
start: "09:00"
timetable: best-lesson.csv
