format: 1
title: {en: Points under a train, nl: Een wissel onder de trein}
about:
  en: >-
    Arrivals at Bilthoven have no route lock. See what a hasty dispatcher can do to a goods train. Nothing that the
    coach asks here counts against you. The timetable is invented.
  nl: >-
    Inrijwegen hebben in Bilthoven geen wisselstraatvastlegging. Zie wat een haastige treindienstleider een
    goederentrein kan aandoen. Wat de coach hier vraagt, wordt u niet aangerekend. De dienstregeling is verzonnen.
stations: [bilthoven]
start: "10:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to,speed
  45001,goods,280,Gro,10:30:01,I,10:37,10:40,Dld-hoofd,30
lesson:
  post: T
  stage: experiment
  goal:
    en: Give up a route too early, once without a route lock and once with one.
    nl: Hef een rijweg te vroeg op, één keer zonder en één keer met wisselstraatvastlegging.
  before:
    - title: {en: Begin as usual, nl: Begin zoals altijd}
      text:
        en: >-
          Release the line and clear signal A1. When its engine reaches your first points, the coach will ask you to do
          what you must never do.
        nl: >-
          Ontblok voor de trein en zet sein A1 op veilig. Als de locomotief uw eerste wissel bereikt, vraagt de coach u
          te doen wat u nooit mag doen.
      show: [sein A1, wissel 1A]
  steps:
    - when: handel A1 reversed and sectie w1A occupied
      do: set handel A1 normal
      say:
        en: The engine is past the signal. Put the signal back, as if you were in a hurry.
        nl: De locomotief is het sein voorbij. Zet het terug, alsof u haast hebt.
    - when: handel A1 normal and sectie w1A occupied
      do: set krukje 6 normal
      say:
        en: The train is on the points. See whether the route can be given up.
        nl: De trein rijdt over de wissels. Kijk of de rijweg zich laat opheffen.
    - when: krukje 6 normal and sectie w1A occupied
      do: set handel 1 reversed
      say:
        en: Nothing holds points 1A now. Throw them under the wagons.
        nl: Niets houdt wissel 1A nu nog vast. Leg het onder de wagens om.
      then:
        - title: {en: That was a derailment, nl: Dat was een ontsporing}
          text:
            en: >-
              The blades moved between two axles. The trainer lets the train run on, but a real one would be off the
              rails. No lock objected, because this frame does not know that a train is there. With the route gone, the
              train will not free window 6b either, so you will have to break its seal.
            nl: >-
              De tongen gingen tussen twee assen om. Hier rijdt de trein door, maar een echte lag nu naast het spoor.
              Geen sluiting hield u tegen, want dit toestel weet niet dat daar een trein rijdt. Zonder rijweg maakt de
              trein ook venster 6b niet vrij, dus dat zult u moeten ontzegelen.
          show: [wissel 1A, venster 6b]
    - when: handel D1H reversed and sectie w18 occupied
      do: set handel D1H normal
      say:
        en: The train is leaving. Try the same at this end, starting with the signal.
        nl: De trein vertrekt. Probeer aan deze kant hetzelfde, te beginnen met het sein.
    - when: krukje 7 reversed and handel D1H normal and venster 8 blocked and sectie w18 occupied
      do: set krukje 7 normal
      refused: true
      say: {en: Now try to give up the route under the train., nl: Probeer nu de rijweg onder de trein op te heffen.}
      then:
        - idea: route-locking
          text:
            en: >-
              Departures to Den Dolder have such a lock, in window 8. On every other route here, it is you who must wait
              for the last axle.
            nl: >-
              De uitrijwegen naar Den Dolder hebben zo'n vastlegging, in venster 8. Bij elke andere rijweg moet u hier
              zelf op de laatste as wachten.
          show: [venster 8, krukje 7]
  after:
    - ask: whole-train
