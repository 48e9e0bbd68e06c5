format: 1
title: {en: Make way for the express, nl: Ruim baan voor de sneltrein}
about:
  en: >-
    A slow goods train comes from Heino, with an express behind it that does not stop at Raalte. The timetable is invented.
  nl: >-
    Van Heino komt een trage goederentrein, met daarachter een sneltrein die niet in Raalte stopt. De dienstregeling is
    verzonnen.
stations: [raalte]
start: "13:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  5403,goods,300,60,Hno,13:00:01,3,13:08,13:29,Nvd
  701,through,180,,Hno,13:11,I,,13:16,Nvd
lesson:
  post: T
  stage: special-moves
  goal:
    en: Put 5403 aside on track 3, let 701 run through on track I, and send 5403 after it.
    nl: Zet 5403 opzij op spoor 3, laat 701 doorrijden over spoor I, en stuur 5403 erachteraan.
  before:
    - idea: sleutel
      text:
        en: A siding joins track 3, and key H.7/St7 proves that it is shut off. Leave the key in.
        nl: Op spoor 3 komt een zijspoor uit, en sleutel H.7/St7 bewijst dat het is afgesloten. Laat de sleutel zitten.
      show: [sleutel H7, wissel 7]
    - idea: through-train
      text:
        en: At Raalte the cranks allow that on track I only.
        nl: In Raalte laten de krukjes dat alleen over spoor I toe.
      show: [krukje 20, krukje 8]
  after:
    - ask: through-train
