format: 1
title: {en: Examination at Bilthoven, nl: Examen in Bilthoven}
about:
  en: Three trains come, over the main tracks and the middle track, and some may be late. The timetable is invented.
  nl: >-
    Er komen drie treinen, over de hoofdsporen en het middenspoor, en ze kunnen te laat zijn. De dienstregeling is
    verzonnen.
stations: [bilthoven]
start: "16:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3641,stopping,120,Gro,16:00:01,I,16:05,16:07,Dld-hoofd
  3643,stopping,120,Gro,16:00:01,I,16:05,16:07,Dld-midden
  45041,goods,280,Gro,16:00:01,I,,16:06,Dld-hoofd
  3642,stopping,120,Dld-hoofd,16:07,II,16:12,16:14,Gro
  542,through,240,Dld-hoofd,16:07,II,,16:12,Gro
  3644,stopping,120,Dld-midden,16:12,II,16:17,16:19,Gro
  3645,stopping,80,Dld-midden,16:22,4,16:28,16:32,Dld-hoofd
  3647,stopping,80,Dld-midden,16:22,4,16:28,16:32,Dld-midden
  543,through,240,Gro,16:22,I,,16:27,Dld-midden
draws:
  - [3641, 3643, 45041]
  - [3642, 542, 3644]
  - [3645, 3647, 543]
# The first train is never late, so that the work begins at once.
delays:
  - {train: 3642, chance: 50, minutes: [1, 3]}
  - {train: 542, chance: 50, minutes: [1, 3]}
  - {train: 3644, chance: 50, minutes: [1, 3]}
  - {train: 3645, chance: 50, minutes: [1, 3]}
  - {train: 3647, chance: 50, minutes: [1, 3]}
  - {train: 543, chance: 50, minutes: [1, 3]}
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
