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
    - title: {en: Four signals, nl: Vier seinen}
      text:
        en: >-
          Trains normally leave you by line e and come by line f. Clear the exit signal when a train is ready, and the
          entry signal when one comes near. The train puts the signal back, and you restore the lever.
        nl: >-
          Gewoonlijk vertrekken treinen over spoor e en komen ze over spoor f. Zet het uitrijsein veilig als een trein
          gereed staat, en het inrijsein als er een nadert. De trein rijdt het sein af, en u legt het handel terug.
      show: [handel]
    - title: {en: Running on the left, nl: Linkerspoor rijden}
      text:
        en: >-
          To send a train by line f, turn it with the switch while its red lamp is out. Turn it back when the train has
          left the line. A red lamp for line e means that Rotterdam Noord has turned that one towards you.
        nl: >-
          Om een trein over spoor f te sturen, keert u het met de schakelaar terwijl het rode lampje uit is. Keer het
          terug als de trein het spoor af is. Brandt het rode lampje van spoor e, dan heeft Rotterdam Noord dat naar u
          toe gekeerd.
      show: [schakelaar richting-f, lampje]
  after:
    - ask: left-track
