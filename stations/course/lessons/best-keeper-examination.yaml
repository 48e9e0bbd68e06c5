format: 1
title: {en: The keeper's examination, nl: Examen voor de overwegwachter}
about:
  en: >-
    Five trains come, and they differ from one try to the next. Some run late. There is no coach. The timetable is invented.
  nl: >-
    Er komen vijf treinen, bij elke poging andere. Sommige hebben vertraging. Er is geen coach. De dienstregeling is
    verzonnen.
stations: [best]
start: "17:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to,note
  515,through,240,,Btl,17:00:01,II,,17:04,Ehv,
  3623,stopping,120,,Btl,17:00:01,II,17:05,17:06,Ehv,
  3626,stopping,120,,Ehv,17:00:01,I,17:05,17:06,Btl,
  3628,stopping,120,,Ehv,17:08,I,17:13,17:14,Btl,meets the next train
  514,through,240,,Ehv,17:10,I,,17:14,Btl,meets the next train
  517,through,240,,Btl,17:11,II,,17:15,Ehv,
  3625,stopping,120,,Btl,17:11,II,17:16,17:17,Ehv,
  45014,goods,650,50,Ehv,17:19,I,,17:27,Btl,outlasts the consent
  45016,goods,550,40,Ehv,17:19,I,,17:28,Btl,outlasts the consent
  45011,goods,350,60,Btl,17:31,3,17:39,17:41,Ehv,
  3655,stopping,80,,Btl,17:31,II,17:36,17:40,Btl,turns back
draws:
  - [515, 3623, 3626]
  - [3628, 514]
  - [517, 3625]
  - [45014, 45016]
  - [45011, 3655]
delays:
  - {chance: 40, minutes: [1, 2]}
lesson:
  post: Ovw
  stage: examination
  goal:
    en: Guard the crossing for all five trains, without keeping the road shut for longer than needed.
    nl: Bewaak de overweg voor alle vijf de treinen, zonder de weg langer dicht te houden dan nodig is.
  marks: {least_trains: 5}
