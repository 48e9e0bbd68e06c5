format: 1
title: {en: A look round post I, nl: Rondleiding op post I}
about:
  en: >-
    Now you are the signalman at the Amersfoort end. You have most of the points, but the dispatcher decides. No trains
    run yet. The layout and most of the emergency buttons are reconstructed.
  nl: >-
    Nu bent u de wachter aan de kant van Amersfoort. U hebt de meeste wissels, maar de treindienstleider beslist. Er
    rijden nog geen treinen. Het sporenplan en de meeste noodknoppen zijn gereconstrueerd.
stations: [barneveld]
start: "08:50"
lesson:
  post: I
  stage: tour
  goal:
    en: Find out what you can do without a command, and what you cannot.
    nl: Ontdek wat u zonder opdracht kunt doen, en wat niet.
  before:
    - title: {en: Your end of the station, nl: Uw kant van het station}
      text:
        en: >-
          Light signals 719 and 720 let trains in from lines b and a. Signals B2, B3 and B8 let them out onto line a,
          and E onto line b. Go by the plates, since lever 13 works points 1 (“wl. 1”) and lever 12 bolts them (“gr.
          1”).
        nl: >-
          De lichtseinen 719 en 720 laten treinen binnen van spoor b en a. De seinen B2, B3 en B8 laten ze vertrekken
          naar spoor a, en E naar spoor b. Ga op de plaatjes af, want handel 13 bedient wissel 1 (“wl. 1”) en handel 12
          grendelt het (“gr. 1”).
      show: [sein 719, sein 720, sein B2, sein B3, sein B8, sein E]
  steps:
    - do: set handel 6 reversed
      say:
        en: The points already lie from line b onto track 1. Bolt points 7.
        nl: De wissels liggen al van spoor b naar spoor 1. Grendel wissel 7.
    - do: set handel 12 reversed
      say: {en: Bolt points 1 too., nl: Grendel ook wissel 1.}
    - do: set trekker 18 reversed
      refused: true
      say:
        en: All is ready for the route “b › 1”. Try to set it.
        nl: Alles ligt klaar voor de rijweg “b › 1”. Probeer hem in te stellen.
      then:
        - title: {en: "No command, no route", nl: "Geen opdracht, geen rijweg"}
          text:
            en: >-
              Each of these windows, except 3b, is one command. The dispatcher turns one white, and that frees the
              slides for the routes that its plate names. Go by the plates, for the numbers do not always agree. Behind
              the train you block the window, which gives the command back.
            nl: >-
              Elk van deze vensters, behalve 3b, is één opdracht. De treindienstleider maakt er één wit, en dat maakt de
              trekkers vrij van de rijwegen die erop staan. Ga op de plaatjes af, want de nummers zijn niet altijd
              gelijk. Na de trein bedient u het venster, en daarmee geeft u de opdracht terug.
          show: [venster, trekker 18]
    - do: set handel 12 normal
      say: {en: Withdraw the bolt of points 1., nl: Ontgrendel wissel 1.}
    - do: set handel 6 normal
      say: {en: Withdraw that of points 7 too., nl: Ontgrendel ook wissel 7.}
    - do: set sleutel H8 out
      say:
        en: A shunter asks for the key of the hand points on track 8.
        nl: Een rangeerder vraagt de sleutel van het handwissel in spoor 8.
      then:
        - title: {en: While the key is away, nl: Zolang de sleutel weg is}
          text:
            en: >-
              Those points may now lie either way. So no train can be let in from Amersfoort or pass to or from Dorp
              until the key is back.
            nl: >-
              Dat wissel kan nu in beide standen liggen. Tot de sleutel terug is, kan er dus geen trein van Amersfoort
              binnenkomen, en geen van of naar Dorp.
          show: [sleutel H8, wissel 8]
    - do: set sleutel H8 in
      say:
        en: The shunter has locked the points and brings the key back.
        nl: De rangeerder heeft het wissel afgesloten en brengt de sleutel terug.
    - do: set trekker 9 reversed
      say:
        en: Only shunting needs no command. Let an imaginary shunt in from line a, and watch signal 720.
        nl: >-
          Alleen rangeren kan zonder opdracht. Laat een denkbeeldig rangeerdeel van spoor a binnen, en let op sein 720.
      then:
        - idea: on-sight
          show: [sein 720, lampje sein-720]
    - do: set trekker 9 normal
      say: {en: Put the signal back to stop., nl: Zet het sein weer op stop.}
  after:
    - ask: on-sight
