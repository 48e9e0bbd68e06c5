format: 1
title: {en: A look round Bilthoven, nl: Rondleiding in Bilthoven}
about:
  en: >-
    You are the dispatcher at Bilthoven, on the double line from Utrecht to Amersfoort. No trains run yet. The layout
    and the seals are reconstructed.
  nl: >-
    U bent treindienstleider in Bilthoven, aan het dubbelspoor van Utrecht naar Amersfoort. Er rijden nog geen treinen.
    Het sporenplan en de zegels zijn gereconstrueerd.
stations: [bilthoven]
start: "08:50"
lesson:
  post: T
  stage: tour
  goal:
    en: Find your way round the frame, and work a bolt and a lock magnet.
    nl: Leer het toestel kennen, en bedien een grendel en een spermagneet.
  before:
    - title: {en: "Two tracks, and a third", nl: "Twee sporen, en een derde"}
      text:
        en: >-
          Groenekan (Gro) lies to the left, and its trains come in on track I. Those from Den Dolder (Dld) use track II.
          Three tracks lead to Den Dolder: a main track (H.sp) each way, and a middle track (M.sp) for both ways. Trains
          turn back on track 4.
        nl: >-
          Links ligt Groenekan (Gro); treinen vandaar komen op spoor I. Die van Den Dolder (Dld) komen op spoor II. Naar
          Den Dolder liggen drie sporen: een hoofdspoor (H.sp) per richting en een middenspoor (M.sp) voor beide
          richtingen. Op spoor 4 keren treinen.
      area: diagram
    - title: {en: Read the plate, nl: Lees het plaatje}
      text:
        en: >-
          A lever's number need not be that of its points. Lever 15 says “wl. 22/23”, so it throws points 22 and 23
          together. Lever 20 says “gr.”, so it is a bolt. Each crank's plate gives its route: “Gro › I” is from
          Groenekan onto track I.
        nl: >-
          Het nummer van een handel is niet altijd dat van zijn wissel. Op handel 15 staat “wl. 22/23”: het legt de
          wissels 22 en 23 samen om. Op handel 20 staat “gr.”: dat is een grendel. Bij elk krukje staat de rijweg: “Gro
          › I” is van Groenekan op spoor I.
      show: [handel 15, handel 20, krukje 6]
  steps:
    - do: set handel 15 reversed
      say:
        en: Watch points 22 and 23, right of the platform, and lay them from track I to the middle track.
        nl: Let op de wissels 22 en 23, rechts van het perron, en leg ze van spoor I naar het middenspoor.
    - do: set handel 20 reversed
      say:
        en: A train would meet the blades of points 22 head-on. Bolt them.
        nl: Een trein zou wissel 22 tegen de punt berijden. Grendel het.
    - do: set handel 15 normal
      refused: true
      say: {en: Try to throw the bolted points., nl: Probeer het gegrendelde wissel om te leggen.}
      then:
        - idea: bolt
          show: [handel 20, handel 15]
    - do: set krukje 9 L
      refused: true
      say:
        en: The points lie right and are bolted. Try to set the route to the middle track.
        nl: De wissels liggen goed en zijn gegrendeld. Probeer de rijweg naar het middenspoor in te stellen.
      then:
        - title: {en: "First the line, then the route", nl: "Eerst de baan, dan de rijweg"}
          text:
            en: >-
              Window 9 is red, so Den Dolder has not released the middle track. Each track to Den Dolder has its own
              windows: 7 and 5 for the main tracks, and 9, 10 and 12 for the middle track.
            nl: >-
              Venster 9 is rood, dus Den Dolder heeft het middenspoor niet ontblokt. Elk spoor naar Den Dolder heeft
              eigen vensters: 7 en 5 voor de hoofdsporen, en 9, 10 en 12 voor het middenspoor.
          show: [venster 9, venster 7]
    - do: set handel 20 normal
      say: {en: Put things back. The bolt comes out first., nl: Leg alles terug. Eerst de grendel eruit.}
    - do: set handel 15 normal
      say: {en: Now the points can go back., nl: Nu kunnen de wissels terug.}
    - do: set krukje 5 reversed
      refused: true
      say:
        en: The points now lie from the main track onto track II. Try to set that route.
        nl: De wissels liggen nu van het hoofdspoor naar spoor II. Probeer die rijweg in te stellen.
      then:
        - idea: lock-magnet
          text:
            en: Of your three tracks, only II is detected. The repeater “sp II” is red while a train is on it.
            nl: Van uw drie sporen is alleen II geïsoleerd. Het venstertje “sp II” is rood zolang er een trein op staat.
          show: [knop van-dld-h-sp-op-sp-II, lampje contr-lamp-sperm-5, venstertje sp-II]
    - do: hold knop van-dld-h-sp-op-sp-II
      say:
        en: One click keeps the button down. Ask the apparatus whether track II is clear.
        nl: Na één klik blijft de knop ingedrukt. Vraag het toestel of spoor II vrij is.
    - do: set krukje 5 reversed
      say: {en: "The lamp is lit, so the catch is lifted.", nl: "Het lampje brandt, dus de pal is gelicht."}
    - do: release knop van-dld-h-sp-op-sp-II
      say:
        en: The crank is over, and the magnet has done its work.
        nl: Het krukje ligt om, en de magneet heeft zijn werk gedaan.
    - do: set krukje 5 normal
      say:
        en: Arrivals here have no route lock, so you can give this route up without a train.
        nl: Inrijwegen hebben hier geen wisselstraatvastlegging, dus u kunt deze rijweg zonder trein opheffen.
  after:
    - ask: lock-magnet
