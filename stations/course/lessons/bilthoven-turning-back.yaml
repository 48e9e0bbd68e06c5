format: 1
title: {en: Turning back on track 4, nl: Keren op spoor 4}
about:
  en: Two local trains come from Den Dolder, end at Bilthoven and go back. The timetable is invented.
  nl: Twee stoptreinen komen van Den Dolder, eindigen in Bilthoven en gaan weer terug. De dienstregeling is verzonnen.
stations: [bilthoven]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3611,stopping,80,Dld-midden,12:00:01,4,12:06,12:10,Dld-hoofd
  3613,stopping,80,Dld-midden,12:14,4,12:20,12:24,Dld-midden
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take two trains onto track 4, and send one back over the main track and one over the middle track.
    nl: Neem twee treinen op spoor 4, en stuur de ene terug over het hoofdspoor en de andere over het middenspoor.
  before:
    - idea: turning-back
      text:
        en: >-
          Track 4 has one exit signal but two levers: D4H for the main track, and D4G for the middle track.
        nl: >-
          Spoor 4 heeft één uitrijsein, maar twee handels: D4H voor het hoofdspoor en D4G voor het middenspoor.
      show: [handel D4H, handel D4G, sein D4GH]
    - title: {en: Across the other trains' path, nl: Dwars door de weg van de anderen}
      text:
        en: >-
          The way onto track 4 crosses the line of track I, so nothing can come from Groenekan meanwhile. Track 4 is not
          detected: look at it yourself. Lay the points with levers 13 and 15 before you bolt them with 16 and 20.
        nl: >-
          De weg naar spoor 4 kruist die van spoor I, dus van Groenekan kan er zolang niets binnenkomen. Spoor 4 is niet
          geïsoleerd: kijk zelf of het vrij is. Leg eerst de wissels met de handels 13 en 15, en grendel dan met 16 en
          20.
      show: [handel 13, handel 15, handel 16, handel 20]
  after:
    - ask: occupied-track
