format: 1
title: {en: First lesson at Barneveld-Voorthuizen, nl: Eerste les in Barneveld-Voorthuizen}
about:
  en: >-
    Two posts work one station: the dispatcher gives each command by station block, and post I sets the
    Amersfoort end. You are the dispatcher; a second person can take over post I from its robot. One train
    goes to Stroe, one comes from there, and one takes the single line to Dorp. The trains wait for you. The
    timetable is invented.
  nl: >-
    Twee posten bedienen één station: de treindienstleider geeft elke opdracht met het stationsblok, en post
    I stelt de rijweg aan de kant van Amersfoort in. U bent treindienstleider; een tweede persoon kan post I
    van de robot overnemen. Eén trein gaat naar Stroe, één komt daarvandaan, en één neemt het enkelspoor
    naar Dorp. De treinen wachten op u. De dienstregeling is verzonnen.
stations: [barneveld]
seats: [T, I]
robots: [I, Amf, Sto, Bnd]
start: "09:00"
timetable: barneveld-lesson.csv
