format: 1
title: {en: The neighbour at Hillegersberg, nl: Buurpost Hillegersberg}
about:
  en: You work the Rotterdam end of lines e and f, which have automatic block. The timetable is invented.
  nl: >-
    U bedient aan de kant van Rotterdam het begin van de sporen e en f, die automatisch blok hebben. De dienstregeling
    is verzonnen.
stations: [rotterdam-noord]
start: "20:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  574,through,240,e,20:00:01,d,,20:05,a
  575,through,240,b,20:00:01,c,,20:06,f
  45074,goods,300,f,20:11,3,20:18,20:21,e
lesson:
  post: Rtd
  stage: first-train
  goal:
    en: Send and take one train on the right-hand track, and then one of each on the left.
    nl: Stuur en ontvang één trein over het rechterspoor, en daarna van elk één over het linkerspoor.
  before:
    - idea: automatic-block-neighbour
      text:
        en: Trains normally leave you by line e and come by line f.
        nl: Gewoonlijk vertrekken treinen over spoor e en komen ze over spoor f.
      show: [handel]
    - idea: turning-a-line
      show: [schakelaar richting-f, lampje]
  after:
    - ask: left-track
