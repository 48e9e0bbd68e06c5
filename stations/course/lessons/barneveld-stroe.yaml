format: 1
title: {en: The neighbour at Stroe, nl: Buurpost Stroe}
about:
  en: You work Stroe, at the other end of the double line from Barneveld. The timetable is invented.
  nl: U bedient Stroe, aan het andere eind van het dubbelspoor van Barneveld. De dienstregeling is verzonnen.
stations: [barneveld]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3692,stopping,120,Sto,14:00:01,2,14:06,14:08,a
  3693,stopping,120,,14:03,1,,14:06,Sto
lesson:
  post: Sto
  stage: first-train
  goal:
    en: Send train 3692 to Barneveld, and take train 3693 from it.
    nl: Stuur trein 3692 naar Barneveld en neem trein 3693 vandaar aan.
  before:
    - idea: double-line-sending
      text:
        en: Your second ring lets Barneveld close its crossing in time.
        nl: Door uw tweede wekkersein kan Barneveld op tijd de overweg sluiten.
      show: [wekker T, venster blok, handel uitrij]
    - idea: double-line-taking
      show: [venster ontblok, venster ontblok-sper, handel inrij]
  after:
    - ask: repetition-lock
