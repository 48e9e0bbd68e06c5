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
        en: These work as at Groenekan. One window lets you send a train, and two that you block together accept one.
        nl: >-
          Die werken als in Groenekan. Met één venster vrij mag u een trein sturen, en met twee die u samen bedient,
          neemt u er een aan.
      show: [venster blok-hoofd, venster ontblok-hoofd, venster ontblok-sper-hoofd]
    - title: {en: The middle track, nl: Het middenspoor}
      text:
        en: >-
          This is a single line. Blocking the single-line window alone releases Bilthoven. Behind your own train you
          block it together with the block window. With the last two you report a train in.
        nl: >-
          Dit is enkelspoor. Met het enkelspoorvenster alleen ontblokt u Bilthoven. Achter uw eigen trein bedient u het
          samen met het blokvenster. Met de laatste twee meldt u een trein terug.
      show: [venster blok-midden, venster enkelspoor-midden, venster voorbijgang-midden, venster voorbijgang-sper-midden]
    - title: {en: One bell for three tracks, nl: Eén wekker voor drie sporen}
      text:
        en: A ring does not say which track is meant. Look up the train on the desk before you release.
        nl: Aan het weksein hoort u niet om welk spoor het gaat. Zoek de trein op de lessenaar op voordat u ontblokt.
      area: desk
  after:
    - ask: single-line
