format: 1
title: {en: Examination at Raalte, nl: Examen in Raalte}
about:
  en: >-
    Three trains come, and they differ from one try to the next. Some run late. There is no coach. The timetable is
    invented.
  nl: >-
    Er komen drie treinen, bij elke poging andere. Sommige hebben vertraging. Er is geen coach. De dienstregeling is
    verzonnen.
stations: [raalte]
start: "17:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to,note
  7912,stopping,90,,Nvd,17:00:01,II,17:11,17:23,Hno,crosses 7911
  7911,stopping,90,,Hno,17:11,I,17:17,17:27,Nvd,
  7914,stopping,120,,Nvd,17:00:01,I,17:11,17:23,Hno,crosses 7913
  7913,stopping,90,,Hno,17:11,II,17:17,17:27,Nvd,
  5405,goods,300,60,Hno,17:00:01,3,17:08,17:27,Nvd,crosses 7916
  7916,stopping,90,,Nvd,17:06,I,17:17,17:21,Hno,
  703,through,180,,Hno,17:43,I,,17:48,Nvd,
  702,through,180,,Nvd,17:43,I,,17:52,Hno,
  7951,stopping,50,,Hno,17:43,II,17:49,17:55,Hno,turns back
  5406,goods,250,80,Nvd,17:43,3,17:56,18:00,Hno,
draws:
  - [[7912, 7911], [7914, 7913], [5405, 7916]]
  - [703, 702, 7951, 5406]
delays:
  - {train: 7911, chance: 60, minutes: [1, 3]}
  - {train: 7913, chance: 60, minutes: [1, 3]}
  - {train: 7916, chance: 60, minutes: [1, 3]}
  - {chance: 30, minutes: [1, 2]}
lesson:
  post: T
  stage: examination
  goal:
    en: Pass all three trains safely, each on its booked track.
    nl: Behandel alle drie de treinen veilig, elk op het spoor uit de dienstregeling.
  marks: {least_trains: 3}
  before:
    - idea: examination
      area: desk
