format: 1
title: {en: Barriers up too soon, nl: De bomen te vroeg open}
about:
  en: >-
    A long goods train crawls out towards Stroe, and the road has been shut for a while. Nothing that the coach asks
    here counts against you. The timetable is invented.
  nl: >-
    Een lange goederentrein kruipt weg naar Stroe, en de overweg is al een tijd dicht. Wat de coach hier vraagt, wordt u
    niet aangerekend. De dienstregeling is verzonnen.
stations: [barneveld]
start: "10:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to,speed
  45001,goods,380,,10:30:01,1,,10:31,Sto,15
lesson:
  post: T
  stage: experiment
  goal:
    en: Find out how long the locking keeps the barriers down.
    nl: Ontdek hoe lang het toestel de bomen dicht houdt.
  before:
    - title: {en: Begin as usual, nl: Begin zoals altijd}
      text:
        en: Ask Stroe for the line, close and bolt the barriers, and clear signal 737. Then watch the crossing.
        nl: Vraag Stroe ontblokking, sluit en grendel de bomen, en zet sein 737 op veilig. Let dan op de overweg.
      show: [overweg 60.980, sein 737]
  steps:
    - when: sein 737 proceed
      do: set handel 3 normal
      refused: true
      say:
        en: The signal is clear. Try to unbolt the barriers.
        nl: Het sein staat op veilig. Probeer de bomen te ontgrendelen.
    - when: trekker 13 reversed and sein 737 stop
      do: set trekker 13 normal
      say:
        en: >-
          The engine has put the signal back, and lamp “Sein 737” is out. An impatient dispatcher takes that for the
          end. Give up the route.
        nl: >-
          De locomotief heeft het sein afgereden, en lampje “Sein 737” is uit. Een ongeduldige treindienstleider denkt
          dat het klaar is. Hef de rijweg op.
    - when: handel 3 reversed and trekker 13 normal and T-13-used
      do: set handel 3 normal
      say: {en: Try the bolt again., nl: Probeer de grendel nog eens.}
    - when: handel 3 normal and overweg 60.980 closed and T-13-used
      do: set bomen overweg open
      say:
        en: The cars are hooting. Raise the barriers without looking where the train is.
        nl: Er wordt getoeterd. Open de bomen zonder te kijken waar de trein is.
      then:
        - title: {en: The barriers are rising in front of the train, nl: De bomen gaan vlak voor de trein omhoog}
          text:
            en: >-
              The first car would now drive off, straight in front of the engine. The locking held the barriers only
              while the slide was out, and nothing held the slide. The lamp tells you about the first axle. Only your
              eyes tell you about the last.
            nl: >-
              De eerste auto trekt nu op, recht voor de locomotief. Het toestel hield de bomen alleen vast zolang de
              trekker uitgetrokken was, en niets hield de trekker vast. Het lampje meldt u de eerste as. De laatste ziet
              u alleen zelf.
          show: [overweg 60.980, trekker 13, lampje sein-737]
  after:
    - ask: level-crossing
