format: 1
title: {en: The button that believes you, nl: De knop gelooft u op uw woord}
about:
  en: >-
    A long, slow goods train comes from Heino. You will declare it in too soon, on purpose, and that is not held against
    you. The timetable is invented.
  nl: >-
    Er komt een lange, trage goederentrein van Heino. U meldt hem met opzet te vroeg binnen, en dat telt niet als fout. De
    dienstregeling is verzonnen.
stations: [raalte]
start: "11:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  5401,goods,390,25,Hno,11:00:01,II,11:15,,
lesson:
  post: T
  stage: experiment
  goal:
    en: Find out what happens if you give up a route with the train still on it.
    nl: Ontdek wat er gebeurt als u een rijweg opheft terwijl de trein er nog op rijdt.
  before:
    - idea: route-locking
      text:
        en: For a train from Heino no axle does that. You do, with “Tr. v. Hno”. First signal the train onto track II.
        nl: Bij een trein van Heino doet geen as dat, maar uzelf, met “Tr. v. Hno”. Stel eerst de rijweg naar spoor II in.
      show: [knop tr-v-hno, venster 19]
  steps:
    - when: sectie w1,w2 occupied
      do: set handel 1 normal
      refused: true
      say:
        en: The engine is past points 1, but its wagons are not. Try to throw the points.
        nl: De locomotief is wissel 1 voorbij, maar de wagens nog niet. Probeer het wissel terug te leggen.
    - when: sectie w1,w2 occupied
      do: press knop tr-v-hno
      say:
        en: The route held them. Now be hasty, and declare the train in although its wagons are still outside.
        nl: De rijweg hield het vast. Wees nu haastig, en meld de trein binnen terwijl de wagens nog buiten zijn.
    - when: sectie w1,w2 occupied
      do: set krukje 19 normal
      say: {en: The apparatus believes you. Lift the route lock., nl: Het toestel gelooft u. Hef de vastlegging op.}
    - when: sectie w1,w2 occupied
      do: set handel A1-3 normal
      say:
        en: Put the signal back, as always.
        nl: Zet het sein op stop, zoals altijd.
    - when: sectie w1,w2 occupied
      do: set krukje 21 normal
      say: {en: Give up the route. Nothing objects., nl: Hef de rijweg op. Niets houdt u tegen.}
    - when: sectie w1,w2 occupied
      do: set handel 1 normal
      say:
        en: Put the points back too, as you would behind any train.
        nl: Leg ook het wissel terug, zoals achter elke trein.
      then:
        - title: {en: That was a derailment, nl: Dat was een ontsporing}
          text:
            en: >-
              The front of the train is heading for track II, and you have sent the rest to track I. A real wagon would be
              dragged off the rails between them. Here the train runs on, so that you can finish.

              The locks worked as they should, but all depended on that one press of the button.
            nl: >-
              De kop van de trein gaat naar spoor II, en de rest hebt u naar spoor I gestuurd. Een echte wagen wordt
              daartussen van de rails getrokken. Hier rijdt de trein door, zodat u de les kunt afmaken.

              De beveiliging werkte zoals het hoort, maar alles hing af van die ene druk op de knop.
          show: [wissel 1, knop tr-v-hno]
        - idea: whole-train
  after:
    - ask: route-locking
    - ask: interlocking
