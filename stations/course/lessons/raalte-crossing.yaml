format: 1
title: {en: Two trains cross, nl: Twee treinen kruisen}
about:
  en: Stopping trains come from both sides, and have to pass each other here. The timetable is invented.
  nl: Van beide kanten komt een stoptrein, en ze moeten elkaar hier passeren. De dienstregeling is verzonnen.
stations: [raalte]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7906,stopping,90,Nvd,12:00:01,II,12:11,12:21,Hno
  7907,stopping,90,Hno,12:10,I,12:16,12:25,Nvd
lesson:
  post: T
  stage: special-moves
  goal:
    en: Bring 7906 in on track II and 7907 on track I, and send each on its way.
    nl: Neem 7906 binnen op spoor II en 7907 op spoor I, en laat beide verder gaan.
  before:
    - idea: crossing-trains
      show: [wissel 1, wissel 9]
    - title: {en: One signal for two tracks, nl: Eén sein voor twee sporen}
      text:
        en: >-
          B1-2 and C1-2 each serve tracks I and II. The crank says which train is meant, left for track I and right for
          track II.
        nl: >-
          B1-2 en C1-2 gelden elk voor de sporen I en II. Het krukje bepaalt welke trein bedoeld is, links voor spoor I en
          rechts voor spoor II.
      show: [sein B1-2, sein C1-2, krukje 17, krukje 8]
    - idea: train-register
      area: desk
  after:
    - ask: crossing-trains
