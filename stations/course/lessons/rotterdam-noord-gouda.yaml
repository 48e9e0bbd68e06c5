format: 1
title: {en: The neighbour at Gouda, nl: Buurpost Gouda}
about:
  en: You work the Gouda end of lines a and b, which have automatic block. The timetable is invented.
  nl: >-
    U bedient aan de kant van Gouda het begin van de sporen a en b, die automatisch blok hebben. De dienstregeling is
    verzonnen.
stations: [rotterdam-noord]
start: "19:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  571,through,240,b,19:00:01,c,,19:06,f
  572,through,240,e,19:01,d,,19:06,a
  45071,goods,300,a,19:12,3,19:21,19:24,b
lesson:
  post: Gd
  stage: first-train
  goal:
    en: Send and take one train on the right-hand track, and then one of each on the left.
    nl: Stuur en ontvang één trein over het rechterspoor, en daarna van elk één over het linkerspoor.
  before:
    - idea: automatic-block-neighbour
      text:
        en: Trains normally leave you by line b and come by line a.
        nl: Gewoonlijk vertrekken treinen over spoor b en komen ze over spoor a.
      show: [handel]
    - idea: turning-a-line
      show: [schakelaar richting-a, lampje]
  after:
    - ask: automatic-block
