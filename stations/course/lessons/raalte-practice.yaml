format: 1
title: {en: Now by yourself, nl: Nu zelf}
about:
  en: The next train from Heino also ends at Raalte. The coach keeps quiet unless you ask. The timetable is invented.
  nl: >-
    Ook de volgende trein van Heino eindigt in Raalte. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [raalte]
start: "09:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7903,stopping,90,Hno,09:30:01,I,09:37,,
lesson:
  post: T
  stage: practice
  goal:
    en: Bring train 7903 in on track I and report it in, without the coach.
    nl: Neem trein 7903 binnen op spoor I en meld hem terug, zonder de coach.
  after:
    - ask: whole-train
