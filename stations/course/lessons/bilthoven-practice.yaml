format: 1
title: {en: One each way, nl: Eén in elke richting}
about:
  en: >-
    Two stopping trains use the main tracks, one after the other. The coach keeps quiet unless you ask. The timetable is
    invented.
  nl: >-
    Twee stoptreinen rijden na elkaar over de hoofdsporen. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [bilthoven]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3605,stopping,120,Gro,10:00:01,I,10:05,10:07,Dld-hoofd
  3606,stopping,120,Dld-hoofd,10:10,II,10:15,10:17,Gro
lesson:
  post: T
  stage: practice
  goal:
    en: Work train 3605 to Den Dolder and train 3606 to Groenekan by yourself.
    nl: Behandel zelf trein 3605 naar Den Dolder en trein 3606 naar Groenekan.
  after:
    - ask: putting-back
