format: 1
title: {en: Examination at Barneveld, nl: Examen in Barneveld}
about:
  en: Three trains come, on the main line and the branch, and some may be late. The timetable is invented.
  nl: Er komen drie treinen, op de hoofdlijn en de zijlijn, en ze kunnen te laat zijn. De dienstregeling is verzonnen.
stations: [barneveld]
start: "16:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3642,stopping,120,Sto,16:00:01,2,16:06,16:09,a
  542,through,240,Sto,16:00:01,2,,16:06,a
  45042,goods,340,Sto,16:00:01,3,16:07,16:10,a
  3643,stopping,60,b,16:09,,,16:16,Bnd
  3644,stopping,60,Bnd,16:14,,,16:19,a
  3646,stopping,60,Bnd,16:12,,,16:18,b
  3645,stopping,120,b,16:27,1,16:34,16:37,Sto
  3647,stopping,120,a,16:27,1,16:34,16:37,Sto
  45043,goods,340,b,16:27,1,,16:35,Sto
draws:
  - [3642, 542, 45042]
  - [3643, 3644, 3646]
  - [3645, 3647, 45043]
# The first train is never late, so that the work begins at once.
delays:
  - {train: 3643, chance: 50, minutes: [1, 3]}
  - {train: 3644, chance: 50, minutes: [1, 3]}
  - {train: 3646, chance: 50, minutes: [1, 3]}
  - {train: 3645, chance: 50, minutes: [1, 3]}
  - {train: 3647, chance: 50, minutes: [1, 3]}
  - {train: 45043, chance: 50, minutes: [1, 3]}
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
