format: 1
title: {en: From Utrecht to Den Dolder, nl: Van Utrecht naar Den Dolder}
about:
  en: A stopping train from Utrecht is about to be offered by Groenekan. The timetable is invented.
  nl: Groenekan gaat u een stoptrein uit Utrecht aanbieden. De dienstregeling is verzonnen.
stations: [bilthoven]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3601,stopping,120,Gro,09:00:01,I,09:05,09:07,Dld-hoofd
lesson:
  post: T
  stage: first-train
  goal:
    en: Bring train 3601 in on track I, and send it over the main track to Den Dolder.
    nl: Neem trein 3601 binnen op spoor I en laat hem over het hoofdspoor naar Den Dolder vertrekken.
  before:
    - idea: double-line
      text:
        en: For Groenekan these are 6 and 6b. Put down both plungers, and then turn the inductor.
        nl: Voor Groenekan zijn dat 6 en 6b. Druk beide knoppen in en draai dan de inductor.
      show: [venster 6, venster 6b]
    - title: {en: The way out is locked, nl: De uitrijweg ligt vast}
      text:
        en: >-
          A route to Den Dolder stays locked until the train's last axle turns window 8 white. Then you reverse crank 8,
          put the route's crank back, and put crank 8 back. Last, you block 8 together with the line's window 7.
        nl: >-
          Een rijweg naar Den Dolder ligt vast tot de laatste as venster 8 wit maakt. Dan legt u krukje 8 om, het
          rijwegkrukje terug en krukje 8 weer terug. Ten slotte bedient u 8 samen met blokvenster 7.
      show: [venster 8, krukje 8, venster 7]
  after:
    - ask: double-line
