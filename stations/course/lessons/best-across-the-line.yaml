format: 1
title: {en: Across the other line, nl: Over het andere spoor heen}
about:
  en: A goods train from Eindhoven has to wait on track 3 while an express passes. The timetable is invented.
  nl: Een goederentrein van Eindhoven moet op spoor 3 wachten tot een sneltrein voorbij is. De dienstregeling is verzonnen.
stations: [best]
start: "13:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  45004,goods,300,60,Ehv,13:00:01,3,13:08,13:16,Btl
  502,through,240,,Ehv,13:08,I,,13:12,Btl
lesson:
  post: T
  stage: special-moves
  goal:
    en: Put 45004 aside on track 3, let 502 run through on track I, and send 45004 after it.
    nl: Zet 45004 opzij op spoor 3, laat 502 doorrijden over spoor I, en stuur 45004 erachteraan.
  before:
    - title: {en: Track 3 is on the far side, nl: Spoor 3 ligt aan de overkant}
      text:
        en: >-
          To reach it, a train from Eindhoven crosses the line of the trains that come the other way, and it does so again
          to leave. That takes two pairs of points each time. Meanwhile no other train can use that end, so choose a gap in
          the traffic.
        nl: >-
          Om er te komen kruist een trein van Eindhoven het spoor van de tegentreinen, en bij vertrek nog eens. Daarvoor
          moeten telkens twee paar wissels om. Intussen kan er aan die kant niets anders rijden, dus kies een gat in de
          treinenloop.
      show: [stelknop 13, stelknop 4, stelknop 6, stelknop 7, stelknop 8, stelknop 9]
  after:
    - ask: route
