format: 1
title: {en: One each way, nl: Eén in elke richting}
about:
  en: >-
    Two stopping trains use the main line, one after the other. The coach keeps quiet unless you ask. The timetable is
    invented.
  nl: >-
    Twee stoptreinen rijden na elkaar over de hoofdlijn. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [barneveld]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3605,stopping,120,b,10:00:01,1,10:07,10:10,Sto
  3606,stopping,120,Sto,10:13,2,10:19,10:22,a
lesson:
  post: T
  stage: practice
  goal:
    en: Work train 3605 to Stroe and train 3606 to Amersfoort by yourself.
    nl: Behandel zelf trein 3605 naar Stroe en trein 3606 naar Amersfoort.
  after:
    - ask: distant-signal
