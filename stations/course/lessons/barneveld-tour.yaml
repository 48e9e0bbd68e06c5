format: 1
title: {en: A look round Barneveld, nl: Rondleiding in Barneveld}
about:
  en: >-
    You are the dispatcher at the junction of Barneveld-Voorthuizen. A signalman works the far end for you. No trains
    run yet. The layout and a few of the locks are reconstructed.
  nl: >-
    U bent treindienstleider op het splitsingsstation Barneveld-Voorthuizen. Een wachter bedient voor u de andere kant.
    Er rijden nog geen treinen. Het sporenplan en enkele sluitingen zijn gereconstrueerd.
stations: [barneveld]
start: "08:50"
lesson:
  post: T
  stage: tour
  goal:
    en: Pull a slide, give post I a command, and find out what that locks.
    nl: Trek een trekker uit, geef post I een opdracht, en ontdek wat die vastlegt.
  before:
    - title: {en: A junction with two boxes, nl: Een splitsing met twee posten}
      text:
        en: >-
          On the left, lines a and b lead to Amersfoort (Amf). Trains normally come by b and leave by a, and post I
          works that end. On the right you work the crossing and the double line to Stroe (Sto). Track 8 runs on as the
          single line to Barneveld Dorp (Bnd).
        nl: >-
          Links gaan de sporen a en b naar Amersfoort (Amf). Treinen komen gewoonlijk over b en vertrekken over a; die
          kant bedient post I. Rechts bedient u de overweg en het dubbelspoor naar Stroe (Sto). Spoor 8 loopt door als
          enkelspoor naar Barneveld Dorp (Bnd).
      area: diagram
    - idea: trekker
      text:
        en: Slides 11, 12 and 13 set your own routes. Slides 17 to 25 choose a route for post I.
        nl: >-
          Met de trekkers 11, 12 en 13 stelt u uw eigen rijwegen in. Met 17 tot en met 25 kiest u een rijweg voor post
          I.
      show: [trekker]
  steps:
    - do: set handel 3 reversed
      refused: true
      say:
        en: Lever 3 bolts the barriers, and every route over the crossing needs it. Try it while they are open.
        nl: >-
          Handel 3 grendelt de bomen, en elke rijweg over de overweg heeft dat nodig. Probeer het terwijl ze open staan.
      then:
        - title: {en: The bolt proves the barriers, nl: De grendel controleert de bomen}
          text:
            en: >-
              It fits only when they are right down, and then keeps them there. You need it for every train to or from
              Stroe. You need it too for a train from line b onto track 1, which could overshoot onto the road.
            nl: >-
              Hij past alleen als ze helemaal dicht liggen, en houdt ze dan vast. U hebt hem nodig voor elke trein van
              of naar Stroe. Ook voor een trein van spoor b op spoor 1, want die kan doorschieten tot op de weg.
          show: [handel 3, bomen overweg, overweg 60.980]
    - do: set handel 22 reversed
      say:
        en: Now prepare for a goods train from Amersfoort onto track 3. Bolt the hand points of that track.
        nl: Maak nu alles klaar voor een goederentrein van Amersfoort op spoor 3. Grendel de handwissels van dat spoor.
    - do: set trekker 25 reversed
      say:
        en: Nothing will move outside yet. Choose the route “b › 3”, from line b onto track 3.
        nl: Buiten gaat er nog niets bewegen. Kies de rijweg “b › 3”, van spoor b op spoor 3.
      then:
        - idea: station-block
          text:
            en: >-
              You have four command windows: from (“v.”) and to (“n.”) each of the lines a and b.
            nl: >-
              U hebt vier opdrachtvensters: van (“v.”) en naar (“n.”) elk van de sporen a en b.
          show: [venster 19, venster 20, venster 21, venster 24]
    - do: block 24
      say: {en: Send your choice to post I., nl: Stuur uw keuze naar post I.}
    - when: venster 24 blocked
      do: set trekker 25 normal
      refused: true
      say:
        en: Post I may now clear its signal at any moment. Try to change your mind.
        nl: Post I kan nu elk ogenblik zijn sein op veilig zetten. Probeer op uw keuze terug te komen.
      then:
        - title: {en: Only post I can free the slide, nl: Alleen post I kan de trekker vrijmaken}
          text:
            en: >-
              The window holds the slide, and the slide holds the bolt. No train is coming, so the signalman will soon
              give the command back. Window 24 then turns red again.
            nl: >-
              Het venster houdt de trekker vast, en de trekker de grendel. Er komt geen trein, dus de wachter geeft de
              opdracht zo terug. Venster 24 wordt dan weer rood.
          show: [venster 24, trekker 25, handel 22]
    - when: trekker 25 reversed and venster 24 free
      do: set trekker 25 normal
      say:
        en: The command is back. Undo things in the opposite order.
        nl: De opdracht is terug. Leg alles in omgekeerde volgorde terug.
    - when: handel 22 reversed and trekker 25 normal
      do: set handel 22 normal
      say: {en: "Last, take the bolt out.", nl: Ontgrendel ten slotte.}
  after:
    - ask: station-block
