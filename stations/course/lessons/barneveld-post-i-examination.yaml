format: 1
title: {en: Examination at post I, nl: Examen op post I}
about:
  en: Four trains pass your end of the station, and some may be late. The timetable is invented.
  nl: Vier treinen passeren uw kant van het station, en ze kunnen te laat zijn. De dienstregeling is verzonnen.
stations: [barneveld]
start: "17:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3681,stopping,120,b,17:00:01,1,17:07,17:08,Sto
  3683,stopping,120,a,17:00:01,1,17:07,17:08,Sto
  3682,stopping,120,Sto,17:07,2,17:13,17:15,a
  45082,goods,340,Sto,17:07,3,17:14,17:16,a
  45084,goods,340,Sto,17:07,3,17:14,17:16,b
  3685,stopping,60,b,17:25,,,17:32,Bnd
  3687,stopping,60,a,17:25,,,17:32,Bnd
  3686,stopping,60,Bnd,17:39,,,17:44,a
  3688,stopping,60,Bnd,17:39,,,17:45,b
draws:
  - [3681, 3683]
  - [3682, 45082, 45084]
  - [3685, 3687]
  - [3686, 3688]
# The first train is never late, so that the work begins at once.
delays:
  - {train: 3682, chance: 50, minutes: [1, 3]}
  - {train: 45082, chance: 50, minutes: [1, 3]}
  - {train: 45084, chance: 50, minutes: [1, 3]}
  - {train: 3685, chance: 50, minutes: [1, 3]}
  - {train: 3687, chance: 50, minutes: [1, 3]}
  - {train: 3686, chance: 50, minutes: [1, 3]}
  - {train: 3688, chance: 50, minutes: [1, 3]}
lesson:
  post: I
  stage: examination
  goal: {en: "Carry out every command safely, without help.", nl: "Voer elke opdracht veilig uit, zonder hulp."}
  marks: {least_trains: 3}
  before:
    - idea: examination
      area: desk
