format: 1
title: One departure, unaided
about: A train stands ready for Heino.
stations: [raalte]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7,stopping,90,,09:00:01,I,,09:01,Hno
lesson:
  post: T
  stage: practice
  goal: Send train 7 to Heino.
