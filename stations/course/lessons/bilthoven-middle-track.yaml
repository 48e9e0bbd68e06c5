format: 1
title: {en: The middle track, nl: Het middenspoor}
about:
  en: Two fast trains run through, one each way, over the third track to Den Dolder. The timetable is invented.
  nl: >-
    Twee sneltreinen rijden door, in elke richting één, over het derde spoor naar Den Dolder. De dienstregeling is
    verzonnen.
stations: [bilthoven]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  501,through,240,Gro,11:00:01,I,,11:05,Dld-midden
  502,through,240,Dld-midden,11:10,II,,11:15,Gro
lesson:
  post: T
  stage: special-moves
  goal:
    en: Send train 501 out over the middle track, and take train 502 in from it.
    nl: Laat trein 501 over het middenspoor vertrekken en neem trein 502 daarvan binnen.
  before:
    - idea: single-line
      title: {en: A single line between the main tracks, nl: Enkelspoor tussen de hoofdsporen}
      text:
        en: >-
          The middle track is a single line. Window 9 lets you send, with 10 you release Den Dolder, and with 12 and 12b
          you report a train in.
        nl: >-
          Het middenspoor is enkelspoor. Met venster 9 vrij mag u sturen, met 10 ontblokt u Den Dolder, en met 12 en 12b
          meldt u een trein terug.
      show: [venster 9, venster 10, venster 12, venster 12b]
    - title: {en: Two arms on one mast, nl: Twee armen aan één paal}
      text:
        en: >-
          Track I has two exit signals. D1H is for the main track and D1G for the middle track, so the driver knows
          which way he is going.
        nl: >-
          Spoor I heeft twee uitrijseinen. D1H geldt voor het hoofdspoor en D1G voor het middenspoor, zodat de machinist
          weet waar hij heen gaat.
      show: [sein D1H, sein D1G, handel D1H, handel D1G]
  after:
    - ask: through-train
