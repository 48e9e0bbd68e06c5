format: 1
title: {en: The neighbour at Dorp, nl: Buurpost Barneveld Dorp}
about:
  en: You work Barneveld Dorp, at the other end of the single line. The timetable is invented.
  nl: U bedient Barneveld Dorp, aan het andere eind van het enkelspoor. De dienstregeling is verzonnen.
stations: [barneveld]
start: "14:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3694,stopping,60,Bnd,14:30:01,,,14:35,a
  3695,stopping,60,b,14:33,,,14:40,Bnd
lesson:
  post: Bnd
  stage: first-train
  goal:
    en: Send train 3694 to the junction, and take train 3695 from it.
    nl: Stuur trein 3694 naar de splitsing en neem trein 3695 vandaar aan.
  before:
    - idea: single-line-sending
      show: [venster blok, venster enkelspoor, handel uitrij]
    - idea: single-line-taking
      show: [venster enkelspoor, venster voorbijgang, venster voorbijgang-sper, handel inrij]
  after:
    - ask: single-line
