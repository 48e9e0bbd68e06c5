format: 1
title: {en: Examination at Rotterdam Noord, nl: Examen in Rotterdam Noord}
about:
  en: >-
    Four trains come, for the main tracks and the yard. One runs on the left, and some may be late. The timetable is
    invented.
  nl: >-
    Er komen vier treinen, voor de hoofdsporen en het emplacement. Eén rijdt links, en ze kunnen te laat zijn. De
    dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "18:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  561,through,240,b,18:00:01,c,,18:06,f
  562,through,240,e,18:00:01,d,,18:05,a
  45061,goods,450,b,18:05,3,18:15,18:18,f
  45062,goods,450,e,18:07,3,18:14,18:17,a
  45064,goods,500,e,18:07,4,18:14,18:17,a
  563,through,240,b,18:20,c,,18:26,f
  564,through,240,e,18:21,d,,18:26,a
  3662,stopping,120,f,18:35,c,,18:41,b
  3663,stopping,120,a,18:35,d,,18:42,e
  45065,goods,400,a,18:35,4,18:44,18:47,e
draws:
  - [561, 562]
  - [45061, 45062, 45064]
  - [563, 564]
  - [3662, 3663, 45065]
# The first train is never late, so that the work begins at once.
delays:
  - {train: 45061, chance: 50, minutes: [1, 3]}
  - {train: 45062, chance: 50, minutes: [1, 3]}
  - {train: 45064, chance: 50, minutes: [1, 3]}
  - {train: 563, chance: 50, minutes: [1, 3]}
  - {train: 564, chance: 50, minutes: [1, 3]}
  - {train: 3662, chance: 50, minutes: [1, 3]}
  - {train: 3663, chance: 50, minutes: [1, 3]}
  - {train: 45065, chance: 50, minutes: [1, 3]}
lesson:
  post: T
  stage: examination
  goal:
    en: Work every train safely and as booked, without help.
    nl: Behandel elke trein veilig en volgens de dienstregeling, zonder hulp.
  marks: {least_trains: 3}
  before:
    - idea: examination
      area: desk
