# Bilthoven: the steps of sheets 4 to 8. Sheet 4 has two tables, here 4a (top) and 4b.
format: 1

templates:
  departure:
    about: The frame's part of sheets 4b and 5.
    parameters:
      sheet: Which of them.
      points: The handels to reverse, points before bolts.
      krukje: The route's krukje.
      side: Its position.
      handel: The signal's handel.
      signal: What it clears.
      contact: The insulated rail that frees window 8.
    by: T
    set:
      - {at: $sheet.5, do: set handel $points reversed}
      - {at: $sheet.6, do: set krukje $krukje $side}
      - {at: $sheet.7, do: set handel $handel reversed, clears: $signal}
    restore:
      - {at: $sheet.9, train: tail las $contact, when: venster 8 free}
      - {at: $sheet.10, do: set handel $handel normal}
      - at: $sheet.11
        do: set krukje 8 reversed
        say: {en: Lift the route lock, nl: Hef de wisselstraatvastlegging op}
      - {at: $sheet.12, do: set krukje $krukje normal, hazard: &route-freed
          {en: the route was given up under the train, nl: de rijweg werd onder de trein opgeheven}}
      - {at: $sheet.12, do: set krukje 8 normal, say: &arm
          {en: Make the route lock ready again, nl: Maak de wisselstraatvastlegging weer gereed}}
      - {at: $sheet.13, do: set handel $points normal, backwards: true}

  to-main:
    about: Sheet 4b.
    use:
      {kind: block-out, neighbour: Dld, suffix: -hoofd, window: 7, behind: 7 8,
       release: ontblok-hoofd ontblok-sper-hoofd, sper: ontblok-sper-hoofd,
       asked: 4b.1, released: 4b.2, announced: 4b.8, blocked: 4b.14}

  to-middle:
    about: Sheet 5.
    use:
      {kind: block-out, neighbour: Dld, suffix: -midden, window: 9, behind: 8 9 10,
       release: enkelspoor-midden, sper: voorbijgang-sper-midden,
       arrived: voorbijgang-midden voorbijgang-sper-midden,
       asked: 5.1, released: 5.2, announced: 5.8, blocked: 5.14}

  from-middle:
    about: Sheet 7.
    use:
      {kind: block-in, neighbour: Dld, suffix: -midden, release: 10,
       behind: blok-midden enkelspoor-midden, arrived: 12 12b,
       asked: 7.1, released: 7.2, announced: 7.3, blocked: 7.9, reported: 7.15}

procedures:
  gro-I:
    from: Gro
    to: I
    uses: overlap
    through-to: [Dld-hoofd, Dld-midden]
    by: T
    use:
      {kind: block-in, neighbour: Gro, release: 6 6b, behind: blok,
       asked: 4a.1, released: 4a.2, announced: 4a.3, blocked: 4a.8}
    set:
      - {at: 4a.6, do: set krukje 6 reversed}
      - {at: 4a.7, do: set handel A1 reversed, clears: A1}
    restore:
      - {at: 4a.9, train: head las perron-I, when: venster 6b free}
      - {at: 4a.10, do: set handel A1 normal}
      - {at: 4a.11, do: set krukje 6 normal, train: tail wissel 3A, hazard: *route-freed}

  I-dld-hoofd:
    from: I
    to: Dld-hoofd
    uses: east
    use:
      - {kind: departure, sheet: 4b, points: [20], krukje: 7, side: reversed,
         handel: D1H, signal: D1H, contact: voorbij-22}
      - {kind: to-main}
  4-dld-hoofd:
    from: 4
    to: Dld-hoofd
    uses: [overlap, east]
    use:
      - {kind: departure, sheet: 4b, points: [13, 20], krukje: 9, side: R,
         handel: D4H, signal: D4GH, contact: voorbij-22}
      - {kind: to-main}
  I-dld-midden:
    from: I
    to: Dld-midden
    uses: [east, middle]
    use:
      - {kind: departure, sheet: 5, points: [15, 20], krukje: 9, side: L,
         handel: D1G, signal: D1G, contact: voorbij-23}
      - {kind: to-middle}
  4-dld-midden:
    from: 4
    to: Dld-midden
    uses: [overlap, east, middle]
    use:
      - {kind: departure, sheet: 5, points: [13, 15, 20], krukje: 10, side: reversed,
         handel: D4G, signal: D4GH, contact: voorbij-23}
      - {kind: to-middle}

  dld-hoofd-II:
    from: Dld-hoofd
    to: II
    uses: onto-II
    through-to: Gro
    by: T
    use:
      {kind: block-in, neighbour: Dld, suffix: -hoofd, release: 5 5b, behind: blok-hoofd,
       asked: 6.1, released: 6.2, announced: 6.3, blocked: 6.8}
    set:
      - {at: 6.6, do: set krukje 5 reversed, holding: van-dld-h-sp-op-sp-II}
      - {at: 6.7, do: set handel E reversed, clears: E}
    restore:
      - {at: 6.9, train: head las voorbij-20, when: venster 5b free}
      - {at: 6.11, do: set handel E normal, train: tail wissel 20}
      - {at: 6.12, do: set krukje 5 normal, hazard: *route-freed}

  dld-midden-II:
    from: Dld-midden
    to: II
    uses: [onto-II, middle]
    through-to: Gro
    by: T
    use: {kind: from-middle}
    set:
      - {at: 7.6, do: "set handel 14,16 reversed"}
      - {at: 7.7, do: set krukje 11 reversed, holding: van-dld-midd-sp-op-sp-II}
      - {at: 7.8, do: set handel F24 reversed, clears: F24}
    restore:
      - {at: 7.10, train: head las voorbij-20, when: venster 12b free}
      - {at: 7.12, do: set handel F24 normal, train: tail wissel 20}
      - {at: 7.13, do: set krukje 11 normal, hazard: *route-freed}
      - {at: 7.14, do: "set handel 16,14 normal"}

  dld-midden-4:
    from: Dld-midden
    to: 4
    uses: [overlap, east, middle]
    by: T
    use: {kind: from-middle}
    set:
      - {at: 7.6, do: "set handel 13,15,16,20 reversed"}
      - {at: 7.7, do: set krukje 12 reversed}
      - {at: 7.8, do: set handel F24 reversed, clears: F24}
    restore:
      - {at: 7.10, train: head las voorbij-17, when: venster 12b free}
      - {at: 7.12, do: set handel F24 normal, train: tail wissel 17}
      - {at: 7.13, do: set krukje 12 normal, hazard: *route-freed}
      - {at: 7.14, do: "set handel 20,16,15,13 normal"}

  # The block to Gro begins at the second signal, C, so T asks for it half way through these steps.
  II-gro:
    from: II
    to: Gro
    uses: west
    by: T
    set:
      - at: 8.1
        do: block 2 3
        done: venster 4 free
        say: {en: Accept the train as far as signal C, nl: Ontblok het blok tot sein C}
      - {at: 8.3, do: set krukje 4 reversed}
      - {at: 8.4, do: set handel B2 reversed, clears: B2}
      - at: 8.5
        do: ring Gro
        done: venster 1 free
        say: {en: Ask Gro for the line, nl: Vraag Gro ontblokking}
      - at: 8.6
        by: Gro
        do: block ontblok ontblok-sper
        rung: T
        done: T venster 1 free
        say: {en: Release T, nl: Ontblok T}
      - {at: 8.7, do: set krukje 1 reversed, when: venster 1 free, clears: C}
      - at: 8.8
        do: ring Gro
        say: {en: Tell Gro that the train is coming, nl: Meld Gro dat de trein komt}
    restore:
      - {at: 8.10, train: tail las voorbij-B2, when: venster 4b free}
      - {at: 8.11, do: set handel B2 normal}
      - {at: 8.12, do: set krukje 4 normal, train: tail wissel 1B}
      - at: 8.13
        do: block 4 4b
        say: &behind {en: Block behind the train, nl: Bedien het blok achter de trein}
      - {at: 8.14, train: tail las voorbij-C, when: venster 1b free}
      - {at: 8.15, do: set krukje 1 normal}
      - {at: 8.16, do: block 1 1b, say: *behind}
    report:
      # Gro waits until the train has passed C, because he cannot give T a release while his entry
      # signal is clear.
      - {by: Gro, do: set handel inrij reversed, train: head sein C, clears: Gro-inrij}
      - {by: Gro, do: set handel inrij normal, train: tail sein Gro-inrij}
      - {by: Gro, when: venster ontblok-sper free}
