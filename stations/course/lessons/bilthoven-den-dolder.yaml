format: 1
title: {en: Three tracks at Den Dolder, nl: Drie sporen in Den Dolder}
about:
  en: >-
    You work the Bilthoven end of Den Dolder, with one instrument for the main tracks and one for the middle track. The
    timetable is invented.
  nl: >-
    U bedient in Den Dolder de kant van Bilthoven, met één bloktoestel voor de hoofdsporen en één voor het middenspoor.
    De dienstregeling is verzonnen.
stations: [bilthoven]
start: "15:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3634,stopping,120,Dld-hoofd,15:00:01,II,15:05,15:06,Gro
  3635,stopping,120,Gro,15:02,I,15:07,15:08,Dld-hoofd
  3637,stopping,80,Dld-midden,15:13,4,15:19,15:22,Dld-midden
lesson:
  post: Dld
  stage: first-train
  goal:
    en: Work a train each way over the main tracks, and one there and back over the middle track.
    nl: Behandel een trein in elke richting over de hoofdsporen, en één heen en terug over het middenspoor.
  before:
    - title: {en: The main tracks, nl: De hoofdsporen}
      text:
        en: >-
          These work as at Groenekan. With “blok hoofd” free you may send a train. Blocking “ontblok hoofd” with
          “ontblok sper hoofd” releases Bilthoven.
        nl: >-
          Die werken als in Groenekan. Is “blok hoofd” vrij, dan mag u een trein sturen. Met “ontblok hoofd” en “ontblok
          sper hoofd” samen ontblokt u Bilthoven.
      show: [venster blok-hoofd, venster ontblok-hoofd, venster ontblok-sper-hoofd]
    - title: {en: The middle track, nl: Het middenspoor}
      text:
        en: >-
          This single line works as at Heino. Blocking “enkelspoor midden” alone releases Bilthoven. Behind your own
          train you block it together with “blok midden”. With the two windows marked “voorbijgang” you report a train
          in.
        nl: >-
          Dit enkelspoor werkt als in Heino. Met alleen “enkelspoor midden” ontblokt u Bilthoven. Achter uw eigen trein
          bedient u het samen met “blok midden”. Met de twee vensters waar “voorbijgang” op staat, meldt u een trein
          terug.
      show: [venster blok-midden, venster enkelspoor-midden, venster voorbijgang-midden, venster voorbijgang-sper-midden]
    - title: {en: One bell for three tracks, nl: Eén wekker voor drie sporen}
      text:
        en: A ring does not say which track is meant. Look up the train on the desk before you release.
        nl: Aan het wekkersein hoort u niet om welk spoor het gaat. Zoek de trein op de lessenaar op voordat u ontblokt.
      area: desk
  after:
    - ask: single-line
