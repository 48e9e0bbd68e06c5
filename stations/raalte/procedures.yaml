# Raalte: articles 4 to 7. A step is a paragraph of its article.
format: 1
sheet: art.

templates:
  from-hno:
    about: Article 4.
    parameters:
      points: The handels to reverse.
      krukje: The route's krukje.
      side: Its position.
      last: The last points before the track.
    by: T
    use:
      {kind: block-in, neighbour: Hno, release: 18, behind: blok enkelspoor, arrived: 20 19,
       asked: 4.1, released: 4.2, blocked: 4.3, reported: 4.6}
    set:
      - {at: 4.4, do: set handel $points reversed}
      - {at: 4.4, do: set krukje $krukje $side}
      - {at: 4.4, do: set handel A1-3 reversed, clears: A1-3}
    restore:
      - at: 4.5
        do: press knop tr-v-hno
        train: tail wissel $last
        done: venster 19 free
        say: {en: Declare the whole train in, nl: Meld dat de hele trein binnen is}
        hazard:
          en: 'button “Tr. v. Hno” was pressed before the whole train was in'
          nl: 'knop “Tr. v. Hno” werd gedrukt voordat de hele trein binnen was'
      - {at: 4.5, do: set krukje 19 normal, say: &unlock
          {en: Lift the route lock, nl: Hef de wisselstraatvastlegging op}}
      - {at: 4.6, do: set handel A1-3 normal}
      - {at: 4.6, do: set krukje $krukje normal}
      - {at: 4.6, do: set handel $points normal, backwards: true}
      - {at: 4.6, do: set krukje 19 reversed, say: &arm
          {en: Make the route lock ready again, nl: Maak de wisselstraatvastlegging weer gereed}}

  to-hno:
    about: Article 7.
    parameters:
      points: The handels to reverse.
      krukje: The route's krukje.
      side: Its position.
      signal: The exit signal.
    by: T
    use:
      {kind: block-out, neighbour: Hno, window: 17, release: enkelspoor, behind: 17 18 19,
       sper: voorbijgang-sper, arrived: voorbijgang voorbijgang-sper,
       asked: 7.1, released: 7.2, blocked: 7.5}
    set:
      - {at: 7.3, do: set handel $points reversed}
      - {at: 7.3, do: set krukje $krukje $side}
      - {at: 7.3, do: set handel $signal reversed, clears: $signal}
    restore:
      - {at: 7.4, train: tail wissel 1, when: venster 19 free}
      - {at: 7.4, do: set krukje 19 normal, say: *unlock}
      - {at: 7.5, do: set handel $signal normal}
      - {at: 7.5, do: set krukje $krukje normal, hazard: &route-freed
          {en: the route was given up under the train, nl: de rijweg werd onder de trein opgeheven}}
      - {at: 7.5, do: set handel $points normal, backwards: true}
      - {at: 7.5, do: set krukje 19 reversed, say: *arm}

  from-nvd:
    about: Article 6.
    parameters:
      points: The handels to reverse, points before bolts.
      krukje: The route's krukje.
      side: Its position.
      last: The last points before the track.
    by: T
    use:
      {kind: block-in, neighbour: Nvd, release: 8, behind: blok enkelspoor, arrived: 6 6b,
       asked: 6.1, released: 6.2, blocked: 6.3, reported: 6.7}
    set:
      - {at: 6.4, do: set handel $points reversed}
      - {at: 6.4, do: "set bomen 18.246,18.382 closed"}
      - {at: 6.5, do: set krukje $krukje $side, holding: ovb-gesloten}
      - {at: 6.5, do: set krukje 7 reversed, clears: D1-3}
    restore:
      - {at: 6.6, train: tail wissel 9, when: venster 6b free}
      - {at: 6.7, do: set krukje 7 normal}
      - {at: 6.7, do: set krukje $krukje normal, train: tail wissel $last, hazard: *route-freed}
      - {at: 6.7, do: set handel $points normal, backwards: true}
      - at: 6.7
        do: set bomen 18.382 open
        hazard: &road-opened
          en: the barriers were opened before the whole train had passed
          nl: de bomen werden geopend voordat de hele trein voorbij was
      - {at: 6.7, do: set bomen 18.246 open, train: tail overweg 18.246, hazard: *road-opened}

  to-nvd:
    about: Article 5.
    parameters:
      points: The handels to reverse.
      krukje: The route's krukje.
      side: Its position.
      signal: The exit signal.
    by: T
    use:
      {kind: block-out, neighbour: Nvd, window: 9, release: enkelspoor, behind: 9 8,
       sper: voorbijgang-sper, arrived: voorbijgang voorbijgang-sper,
       asked: 5.1, released: 5.2, blocked: 5.5}
    set:
      - {at: 5.3, do: set handel $points reversed}
      - {at: 5.3, do: "set bomen 18.246,18.382 closed"}
      - {at: 5.4, do: set krukje $krukje $side, holding: ovb-gesloten}
      - {at: 5.4, do: set handel $signal reversed, clears: $signal}
    restore:
      - {at: 5.5, do: set handel $signal normal, train: tail wissel 9}
      - {at: 5.5, do: set krukje $krukje normal, hazard: *route-freed}
      - {at: 5.5, do: set handel $points normal, backwards: true}
      - {at: 5.5, do: set bomen 18.246 open, hazard: *road-opened}
      - {at: 5.5, do: set bomen 18.382 open, train: tail overweg 18.382, hazard: *road-opened}

procedures:
  from-hno-I:
    {from: Hno, to: I, uses: [west, east], through-to: Nvd,
     use: {kind: from-hno, points: [], krukje: 20, side: reversed, last: 1}}
  from-hno-II:
    {from: Hno, to: II, uses: [west, east],
     use: {kind: from-hno, points: [1], krukje: 21, side: L, last: 2}}
  from-hno-3:
    {from: Hno, to: 3, uses: [west, east],
     use: {kind: from-hno, points: [1, 2], krukje: 21, side: R, last: 2}}
  from-nvd-I:
    {from: Nvd, to: I, uses: [west, east], through-to: Hno,
     use: {kind: from-nvd, points: [9L], krukje: 5, side: L, last: 9}}
  from-nvd-II:
    {from: Nvd, to: II, uses: [west, east],
     use: {kind: from-nvd, points: [9, 9R, 8L], krukje: 5, side: R, last: 8}}
  from-nvd-3:
    {from: Nvd, to: 3, uses: [west, east],
     use: {kind: from-nvd, points: [9, 8, 9R, 8R], krukje: 6, side: reversed, last: 8}}
  to-hno-I:
    {from: I, to: Hno, uses: west,
     use: {kind: to-hno, points: [], krukje: 17, side: L, signal: B1-2}}
  to-hno-II:
    {from: II, to: Hno, uses: west,
     use: {kind: to-hno, points: [1], krukje: 17, side: R, signal: B1-2}}
  to-hno-3:
    {from: 3, to: Hno, uses: west,
     use: {kind: to-hno, points: [1, 2], krukje: 18, side: reversed, signal: B3}}
  to-nvd-I:
    {from: I, to: Nvd, uses: east,
     use: {kind: to-nvd, points: [], krukje: 8, side: L, signal: C1-2}}
  to-nvd-II:
    {from: II, to: Nvd, uses: east,
     use: {kind: to-nvd, points: [9], krukje: 8, side: R, signal: C1-2}}
  to-nvd-3:
    {from: 3, to: Nvd, uses: east,
     use: {kind: to-nvd, points: [9, 8], krukje: 9, side: reversed, signal: C3}}
