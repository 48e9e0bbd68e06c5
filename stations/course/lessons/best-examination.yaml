format: 1
title: {en: Examination at Best, nl: Examen in Best}
about:
  en: >-
    Four trains come, and they differ from one try to the next. Some run late. There is no coach. The timetable is invented.
  nl: >-
    Er komen vier treinen, bij elke poging andere. Sommige hebben vertraging. Er is geen coach. De dienstregeling is
    verzonnen.
stations: [best]
start: "17:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to,note
  3611,stopping,120,,Btl,17:00:01,II,17:05,17:08,Ehv,
  3612,stopping,120,,Ehv,17:00:01,I,17:05,17:08,Btl,
  3652,stopping,80,,Ehv,17:00:01,II,17:05,17:09,Ehv,turns back
  45005,goods,300,60,Btl,17:11,3,17:19,17:29,Ehv,overtaken by 503
  503,through,240,,Btl,17:21,II,,17:25,Ehv,
  45006,goods,300,60,Ehv,17:11,3,17:19,17:29,Btl,overtaken by 504
  504,through,240,,Ehv,17:21,I,,17:25,Btl,
  3614,stopping,120,,Ehv,17:32,I,17:37,17:40,Btl,
  3653,stopping,80,,Btl,17:32,II,17:37,17:41,Btl,turns back
  505,through,240,,Btl,17:32,II,,17:36,Ehv,
draws:
  - [3611, 3612, 3652]
  - [[45005, 503], [45006, 504]]
  - [3614, 3653, 505]
delays:
  - {chance: 40, minutes: [1, 2]}
lesson:
  post: T
  stage: examination
  goal:
    en: Pass all four trains safely, each on its booked track.
    nl: Behandel alle vier de treinen veilig, elk op het spoor uit de dienstregeling.
  marks: {least_trains: 4}
  before:
    - idea: examination
      text:
        en: >-
          Look up the track before you turn a signal knob, because only a train or a broken seal frees a locked route.
        nl: >-
          Zoek het spoor op voordat u een seinknop draait, want een vastgelegde rijweg komt alleen vrij door een trein of
          een verbroken zegel.
      area: desk
