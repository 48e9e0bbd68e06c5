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
    - title: {en: Four signals, nl: Vier seinen}
      text:
        en: >-
          Trains normally leave you by line b and come by line a. Clear the exit signal when a train is ready, and the
          entry signal when one comes near. The train puts the signal back, and you restore the lever.
        nl: >-
          Gewoonlijk vertrekken treinen over spoor b en komen ze over spoor a. Zet het uitrijsein veilig als een trein
          gereed staat, en het inrijsein als er een nadert. De trein rijdt het sein af, en u legt het handel terug.
      show: [handel]
    - title: {en: Running on the left, nl: Linkerspoor rijden}
      text:
        en: >-
          To send a train by line a, turn it with the switch while its red lamp is out. Turn it back when the train has
          left the line. A red lamp for line b means that Rotterdam Noord has turned that one towards you.
        nl: >-
          Om een trein over spoor a te sturen, keert u het met de schakelaar terwijl het rode lampje uit is. Keer het
          terug als de trein het spoor af is. Brandt het rode lampje van spoor b, dan heeft Rotterdam Noord dat naar u
          toe gekeerd.
      show: [schakelaar richting-a, lampje]
  after:
    - ask: automatic-block
