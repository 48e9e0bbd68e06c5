format: 1
title: {en: The neighbour at Amersfoort, nl: Buurpost Amersfoort}
about:
  en: You work the Amersfoort end of lines a and b, which have automatic block. The timetable is invented.
  nl: >-
    U bedient in Amersfoort het begin van de sporen a en b, die automatisch blok hebben. De dienstregeling is verzonnen.
stations: [barneveld]
start: "15:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3696,stopping,120,b,15:00:01,1,15:07,15:08,Sto
  3697,stopping,120,,15:01,2,,15:03,a
  3698,stopping,80,a,15:11,1,15:18,15:21,b
lesson:
  post: Amf
  stage: first-train
  goal:
    en: Send and take one train on the right-hand track, and then one of each on the left.
    nl: Stuur en ontvang één trein over het rechterspoor, en daarna van elk één over het linkerspoor.
  before:
    - idea: automatic-block-neighbour
      text:
        en: Trains normally leave you by line b and come by line a.
        nl: Gewoonlijk vertrekken treinen over spoor b en komen ze over spoor a.
      show: [handel]
    - title: {en: "Who has the line?", nl: "Wie heeft het spoor?"}
      text:
        en: >-
          A red lamp means that Barneveld has that line, and your exit signal is locked. To send a train by line a,
          first take it with the switch. Turn the switch back behind each train.
        nl: >-
          Brandt een rood lampje, dan heeft Barneveld dat spoor en zit uw uitrijsein vast. Om een trein over spoor a te
          sturen, neemt u het eerst met de schakelaar. Zet die na elke trein terug.
      show: [lampje, schakelaar richting-a]
  after:
    - ask: direction
