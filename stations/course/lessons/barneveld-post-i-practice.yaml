format: 1
title: {en: Post I by yourself, nl: Zelf op post I}
about:
  en: The same two moves come in the other order. The coach keeps quiet unless you ask. The timetable is invented.
  nl: >-
    Dezelfde twee ritten komen nu in omgekeerde volgorde. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [barneveld]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3654,stopping,120,Sto,10:00:01,2,10:06,10:08,a
  3655,stopping,120,b,10:06,1,10:13,10:14,Sto
lesson:
  post: I
  stage: practice
  goal:
    en: Carry out both commands and give them back by yourself.
    nl: Voer zelf beide opdrachten uit en geef ze terug.
  after:
    - ask: route-locking
