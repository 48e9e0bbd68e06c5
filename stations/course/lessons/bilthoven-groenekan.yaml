format: 1
title: {en: The block post at Groenekan, nl: Blokpost Groenekan}
about:
  en: You work Groenekan Oost, at the other end of Bilthoven's line to Utrecht. The timetable is invented.
  nl: >-
    U bedient Groenekan Oost, aan het andere eind van de baan van Bilthoven naar Utrecht. De dienstregeling is
    verzonnen.
stations: [bilthoven]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3631,stopping,120,Gro,14:00:01,I,14:05,14:06,Dld-hoofd
  3632,stopping,120,,14:04,II,,14:07,Gro
lesson:
  post: Gro
  stage: first-train
  goal:
    en: Send train 3631 to Bilthoven, and take train 3632 from it.
    nl: Stuur trein 3631 naar Bilthoven en neem trein 3632 vandaar aan.
  before:
    - idea: double-line-sending
      show: [wekker T, venster blok, handel uitrij]
    - idea: double-line-taking
      show: [venster ontblok, venster ontblok-sper, handel inrij]
  after:
    - ask: bells
