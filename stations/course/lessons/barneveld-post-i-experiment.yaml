format: 1
title: {en: A route that holds nothing, nl: Een rijweg die niets vastlegt}
about:
  en: >-
    A goods train leaves track 3 by line b, on slide 4. Nothing that the coach asks here counts against you. The
    timetable is invented.
  nl: >-
    Een goederentrein vertrekt van spoor 3 over spoor b, op trekker 4. Wat de coach hier vraagt, wordt u niet
    aangerekend. De dienstregeling is verzonnen.
stations: [barneveld]
start: "12:40"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to,speed
  45063,goods,340,,12:40:01,3,,12:41,b,15
lesson:
  post: I
  stage: experiment
  goal: {en: See what slide 4 leaves to you., nl: Zie wat trekker 4 aan u overlaat.}
  before:
    - title: {en: Begin as usual, nl: Begin zoals altijd}
      text:
        en: Wait for the command, lay points 3, 2 and 1, and clear signal E. Then watch the train cross over to line b.
        nl: >-
          Wacht op de opdracht, leg de wissels 3, 2 en 1 om en zet sein E op veilig. Kijk dan hoe de trein naar spoor b
          oversteekt.
      show: [wissel 3, wissel 2, wissel 1, sein E]
  steps:
    - when: handel 17 reversed and sectie w1,w3 occupied
      do: set handel 17 normal
      say:
        en: >-
          The engine has reached points 1, and you want to tidy up early. The slide is out and the signal clear. Try
          points 3, under the wagons.
        nl: >-
          De locomotief is bij wissel 1, en u wilt vast opruimen. De trekker is uitgetrokken en het sein staat op
          veilig. Probeer wissel 3, onder de wagens.
      then:
        - title: {en: It moved, nl: Het ging om}
          text:
            en: >-
              A real train would now be derailed across both main lines. The slide of every other train route holds its
              points. Slide 4 serves three tracks, so it cannot know how the points should lie. Keep your hands off the
              levers until the tail is past points 1.
            nl: >-
              Een echte trein lag nu ontspoord over beide hoofdsporen. Bij elke andere treinrijweg houdt de trekker de
              wissels vast. Trekker 4 dient voor drie sporen en kan dus niet weten hoe de wissels moeten liggen. Blijf
              van de handels af tot de laatste wagen wissel 1 voorbij is.
          show: [trekker 4, handel 17, wissel 3]
  after:
    - ask: whole-train
