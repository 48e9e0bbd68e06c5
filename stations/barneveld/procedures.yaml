# Barneveld-Voorthuizen: sheets 4A to 8 are post T's, 9 to 13 post I's. Sheet 13 has two tables,
# here 13a (to line a) and 13b (from it).
format: 1

templates:
  # ---- Post T.

  command-from-b:
    about: Sheet 4A.
    parameters: {trekker: What chooses the command., handels: What T reverses first.}
    optional:
      barriers:
    by: T
    set:
      - {at: 4A.4, do: ring I, say: &wake-I {en: Ring post I, nl: Wek post I}}
      - {at: 4A.7, do: set bomen $barriers closed}
      - {at: 4A.7, do: set handel $handels reversed}
      - {at: 4A.8, do: set trekker $trekker reversed, say: &choose
          {en: Choose the command, nl: Kies de opdracht}}
      - {at: 4A.10, do: block 24, done: venster 24 blocked, say: &command
          {en: Give post I the command, nl: Geef post I de opdracht}}
    restore:
      - {at: 4A.12, do: set trekker $trekker normal, when: venster 24 free}
      - {at: 4A.14, do: set handel $handels normal}
      - {at: 4A.14, do: set bomen $barriers open}

  command-from-a:
    about: Sheet 4B.
    parameters: {trekker: What chooses the command., handels: What T reverses first.}
    by: T
    set:
      - {at: 4B.3, do: ring I, say: *wake-I}
      - {at: 4B.5, do: set handel $handels reversed}
      - {at: 4B.6, do: set trekker $trekker reversed, say: *choose}
      - {at: 4B.8, do: block 19, done: venster 19 blocked, say: *command}
    restore:
      - {at: 4B.10, do: set trekker $trekker normal, when: venster 19 free}
      - {at: 4B.12, do: set handel $handels normal}

  command-to-a:
    about: Sheet 5.
    parameters: {trekker: What chooses the command., handels: What T reverses first.}
    by: T
    use: {kind: automatic-out, neighbour: Amf, line: a}
    ask:
      - {at: 5.4, when: lampje blok-n-amf-sp-a lit and lampje tr-n-amf-sp-a dark}
    set:
      - {at: 5.5, do: ring I, say: *wake-I}
      - {at: 5.7, do: set handel $handels reversed}
      - {at: 5.8, do: set trekker $trekker reversed, say: *choose}
      - at: 5.9
        do: press knop vertr-n-amf-sp-a
        done: T-took-a or venster 21 blocked
        say: {en: Take line a, nl: Neem de rijrichting naar spoor a}
      - {at: 5.10, do: block 21, done: venster 21 blocked, say: *command}
    restore:
      - at: 5.14
        do: set trekker $trekker normal
        when: venster 21 free
      - {at: 5.15, do: set handel $handels normal}

  command-to-b:
    about: Sheet 6.
    by: T
    use: {kind: automatic-out, neighbour: Amf, line: b}
    ask:
      - {at: 6.4, when: lampje blok-n-amf-sp-b lit and lampje tr-n-amf-sp-b dark}
      - {at: 6.5, do: set schakelaar vertr-n-amf-sp-b reversed}
    set:
      - {at: 6.6, do: ring I, say: *wake-I}
      - {at: 6.8, do: set trekker 20 reversed, say: *choose}
      - {at: 6.9, do: block 20, done: venster 20 blocked, say: *command}
    restore:
      - {at: 6.13, do: set trekker 20 normal, when: venster 20 free}
      - {at: 6.13, do: set schakelaar vertr-n-amf-sp-b normal}

  to-bnd:
    about: The single line on sheets 4A and 4B.
    parameters: {asked: Where the sheet has the ring., released: The release., blocked: The block.}
    use:
      {kind: block-out, neighbour: Bnd, window: 1, release: enkelspoor, behind: 1 1b 2,
       sper: voorbijgang-sper, arrived: voorbijgang voorbijgang-sper,
       asked: $asked, released: $released, blocked: $blocked}

  from-bnd:
    about: The single line on sheets 5 and 6.
    parameters: {sheet: Which of them., blocked: Where it has Bnd's block., reported: And T's.}
    use:
      {kind: block-in, neighbour: Bnd, release: 2, behind: blok enkelspoor, arrived: 3,
       asked: $sheet.1, released: $sheet.2, announced: $sheet.3, blocked: $blocked,
       reported: $reported}

  from-sto:
    about: Sheet 7.
    parameters:
      handels: The handels to reverse, points before bolts.
      trekker: The route's trekker.
      signal: The entry signal.
      unlock: The trekker that frees the distant's handel.
      distant: That handel.
      last: The points that free the sper.
      arrived: The windows that report it in.
    by: T
    use:
      {kind: block-in, neighbour: Sto, release: 22 23, behind: blok,
       asked: 7.1, released: 7.2, announced: 7.3, blocked: 7.12}
    set:
      - {at: 7.6, do: set bomen overweg closed}
      - {at: 7.7, do: set handel $handels reversed}
      - {at: 7.8, do: set trekker $trekker reversed}
      - {at: 7.9, do: set handel $signal reversed, clears: $signal}
      - {at: 7.10, do: set trekker $unlock reversed, say: &distant
          {en: Clear the distant signal, nl: Stel het voorsein veilig}}
      - {at: 7.11, do: set handel $distant reversed, say: *distant}
    restore:
      - {at: 7.15, do: set handel $distant normal, train: tail wissel $last}
      - {at: 7.16, do: set trekker $unlock normal}
      - {at: 7.17, do: set handel $signal normal}
      - at: 7.18
        do: set trekker $trekker normal
        hazard: &route-freed
          {en: the route was given up under the train, nl: de rijweg werd onder de trein opgeheven}
      - {at: 7.19, do: set handel $handels normal, backwards: true}
      - at: 7.20
        do: set bomen overweg open
        train: tail overweg 60.980
        hazard: &road-opened
          en: the barriers were opened before the whole train had passed
          nl: de bomen werden geopend voordat de hele trein voorbij was
    report:
      # Venster 11b has no seal, so an arrival that frees no sper is reported as one on spoor 3.
      - at: 7.21
        do: block $arrived
        done: venster 12 blocked
        say: {en: Report the train in to Sto, nl: Meld de trein terug aan Sto}

  free-11:
    about: The footnote of sheet 7. No window frees 11 behind a train that leaves spoor 2 otherwise.
    by: T
    report:
      - at: 7.21
        do: unseal venster 11
        train: tail wissel 4
        done: venster 11 free
        say: &spoor-2-clear
          {en: Track 2 is clear; free its window by hand, nl: Spoor 2 is vrij; maak het venster met de hand vrij}

  spoor-2-clear:
    about: The same footnote, for when it was overlooked.
    by: T
    set:
      - {at: 7.4, when: venster 11 free, say: *spoor-2-clear}

  # ---- Post I.

  from-b:
    about: Sheet 9.
    parameters:
      window: The command.
      handels: The handels to reverse, points before bolts.
      last: The points that free the sper.
    by: I
    use: {kind: automatic-in, neighbour: Amf, line: b}
    chosen: I venster $window free
    set:
      - {at: 9.2, when: venster $window free}
      - {at: 9.6, do: set handel $handels reversed}
      - {at: 9.7, do: set trekker $window reversed}
      - {at: 9.7, do: set trekker 16 reversed, clears: 719}
    restore:
      - {at: 9.11, do: set trekker 16 normal, train: tail wissel $last}
      - at: 9.11
        do: set trekker $window normal
        hazard: *route-freed
      - {at: 9.12, do: block $window, done: venster $window blocked, say: &give-back
          {en: Give the command back to T, nl: Geef de opdracht terug aan T}}
      - {at: 9.13, do: set handel $handels normal, backwards: true}

  from-a:
    about: Sheet 10.
    parameters:
      window: The command.
      trekker: The route's trekker.
      handels: The handels to reverse, points before bolts.
      last: The points that free the sper.
    by: I
    use: {kind: automatic-in, neighbour: Amf, line: a, direction: richting-a}
    chosen: I venster $window free
    set:
      - {at: 10.4, when: venster $window free}
      - {at: 10.8, do: set handel $handels reversed}
      - {at: 10.9, do: "set trekker $trekker,15 reversed"}
      - {at: 10.10, do: set trekker 20 reversed, clears: 720}
    restore:
      - {at: 10.12, do: set trekker 20 normal, train: tail wissel $last}
      - at: 10.12
        do: set trekker 15 normal
        hazard: *route-freed
      - {at: 10.12, do: set trekker $trekker normal}
      - {at: 10.13, do: block $window, done: venster $window blocked, say: *give-back}
      - {at: 10.14, do: set handel $handels normal, backwards: true}

  to-a:
    about: Sheet 11.
    parameters:
      window: The command, and the route's trekker.
      handels: The handels to reverse, points before bolts.
      signal: The exit signal.
    optional:
      windows: $window    # The windows that are blocked to give the command back.
      alone:              # The window to block by itself, if no train from Stroe has freed the other.
    by: I
    chosen: I venster $window free
    set:
      - {at: 11.2, when: venster $window free}
      - {at: 11.7, do: set handel $handels reversed}
      - {at: 11.8, do: set trekker $window reversed}
      - {at: 11.9, do: set handel $signal reversed, clears: $signal}
    restore:
      - {at: 11.12, do: set handel $signal normal, train: tail wissel 2}
      - at: 11.13
        do: set trekker $window normal
        hazard: *route-freed
      - at: 11.14
        do: block $windows
        done: venster $window blocked
        say: *give-back
      - {at: 11.15, do: set handel $handels normal, backwards: true}

  to-b:
    about: Sheet 12. Trekker 4 locks no points, so I has to see to those that stay normal too.
    parameters:
      trekker: The route's trekker.
      normal: The handels that must lie normal.
      handels: The handels to reverse, points before bolts.
    optional:
      sper:    # The button that lifts its sper, if it has one.
    by: I
    chosen: I venster 4 free
    set:
      - {at: 12.2, when: venster 4 free}
      - {at: 12.4, do: set handel $normal normal}
      - {at: 12.6, do: set handel $handels reversed}
      - {at: 12.7, do: set trekker $trekker reversed}
      - {at: 12.8, do: set handel E reversed, clears: E}
    restore:
      - {at: 12.9, do: set handel E normal}
      - at: 12.11
        do: set trekker $trekker normal
        train: tail wissel 1
        hazard: *route-freed
      - {at: 12.12, do: block 4, done: venster 4 blocked, say: *give-back}
      - {at: 12.13, do: set handel $handels normal, backwards: true}

  shunt-out:
    about: Sheet 13a.
    parameters: {normal: The handels that must lie normal., handels: Those to reverse.}
    by: I
    ask:
      - {at: 13a.1, when: lampje tr-n-amf-sp-a dark}
    set:
      - {at: 13a.3, do: set handel $normal normal}
      - {at: 13a.3, do: set handel $handels reversed}
      - {at: 13a.5, do: set trekker 10 reversed, holding: rang-n-sp-a}
      - {at: 13a.6, do: set schakelaar P reversed, clears: P}
    restore:
      - {at: 13a.7, do: set schakelaar P normal, train: tail sein P}
      - at: 13a.9
        do: set trekker 10 normal
        train: tail sein 720
        hazard: *route-freed
      - {at: 13a.9, do: set handel $handels normal, backwards: true}

  shunt-in:
    about: Sheet 13b.
    parameters:
      normal: The handels that must lie normal.
      handels: Those to reverse.
      last: The last points before the track.
    by: I
    set:
      - {at: 13b.1, do: set handel $normal normal}
      - {at: 13b.1, do: set handel $handels reversed}
      - {at: 13b.2, do: set trekker 9 reversed, clears: 720}
    restore:
      - {at: 13b.3, do: set trekker 9 normal, train: tail wissel $last, hazard: *route-freed}
      - {at: 13b.3, do: set handel $handels normal, backwards: true}

procedures:
  amf-b-to-1:
    from: b
    to: 1
    uses: side-b
    through-to: Sto
    use:
      - {kind: command-from-b, trekker: 23, handels: [3], barriers: overweg}
      - {kind: from-b, window: 18, handels: [6, 12], last: 7}
  amf-b-to-3:
    from: b
    to: 3
    uses: [side-a, side-b, east]
    use:
      - {kind: command-from-b, trekker: 25, handels: [22]}
      - {kind: from-b, window: 19, handels: [17, 13, 14, 12, 18], last: 3}
  amf-b-to-bnd:
    from: b
    to: Bnd
    uses: side-b
    use:
      - {kind: to-bnd, asked: 4A.4, released: 4A.9, blocked: 4A.13}
      - {kind: command-from-b, trekker: 24, handels: []}
      - {kind: from-b, window: 17, handels: [7, 6, 12], last: 7}

  amf-a-to-1:
    from: a
    to: 1
    uses: [side-a, side-b, east]
    through-to: Sto
    use:
      - {kind: command-from-a, trekker: 18, handels: [22]}
      - {kind: from-a, window: 16, trekker: 13, handels: [6, 8, 9, 11, 18], last: 7}
  amf-a-to-3:
    from: a
    to: 3
    uses: [side-a, side-b, east]
    use:
      - {kind: command-from-a, trekker: 18, handels: [22]}
      - {kind: from-a, window: 16, trekker: 12, handels: [17, 18], last: 3}
  amf-a-to-bnd:
    from: a
    to: Bnd
    uses: [side-a, side-b]
    use:
      - {kind: to-bnd, asked: 4B.3, released: 4B.7, blocked: 4B.11}
      - {kind: command-from-a, trekker: 19, handels: []}
      - {kind: from-a, window: 20, trekker: 14, handels: [7, 6, 8, 9, 11, 18], last: 7}

  2-to-amf-a:
    from: 2
    to: a
    uses: side-a
    use:
      - {kind: command-to-a, trekker: 21, handels: []}
      - {kind: to-a, window: 3, handels: [], signal: B2, windows: 3 3b, alone: 3}
  3-to-amf-a:
    from: 3
    to: a
    uses: [side-a, east]
    use:
      - {kind: command-to-a, trekker: 22, handels: [22]}
      - {kind: to-a, window: 1, handels: [17, 18], signal: B3}
  bnd-to-amf-a:
    from: Bnd
    to: a
    uses: [side-a, side-b]
    use:
      - {kind: from-bnd, sheet: 5, blocked: 5.11, reported: 5.16}
      - &command-8-to-a {kind: command-to-a, trekker: 17, handels: []}
      - &8-to-a {kind: to-a, window: 2, handels: [7, 8, 9, 11], signal: B8}
  8-to-amf-a:
    {route: bnd-to-amf-a, from: 8, to: a, uses: [side-a, side-b], use: [*command-8-to-a, *8-to-a]}

  1-to-amf-b:
    route: 1-3-to-amf-b
    from: 1
    to: b
    uses: side-b
    use:
      - {kind: command-to-b}
      - {kind: to-b, trekker: 4, normal: [7, 9, 13], handels: []}
  2-to-amf-b:
    route: 1-3-to-amf-b
    from: 2
    to: b
    uses: [side-a, side-b]
    use:
      - {kind: command-to-b}
      - {kind: to-b, trekker: 4, normal: [8, 17], handels: [13, 14]}
      - {kind: free-11}
  3-to-amf-b:
    route: 1-3-to-amf-b
    from: 3
    to: b
    uses: [side-a, side-b]
    use:
      - {kind: command-to-b}
      - {kind: to-b, trekker: 4, normal: [], handels: [17, 13, 14]}
  bnd-to-amf-b:
    from: Bnd
    to: b
    uses: side-b
    use:
      - {kind: from-bnd, sheet: 6, blocked: 6.10, reported: 6.14}
      - {kind: command-to-b}
      - &8-to-b {kind: to-b, trekker: 5, normal: [], handels: [7, 11], sper: nood-5}
  8-to-amf-b:
    {route: bnd-to-amf-b, from: 8, to: b, uses: side-b, use: [{kind: command-to-b}, *8-to-b]}

  sto-to-2:
    from: Sto
    to: 2
    uses: east
    through-to: a
    use:
      - {kind: spoor-2-clear}
      - {kind: from-sto, handels: [3, 4], trekker: 11, signal: D2, unlock: 8, distant: D2v,
         last: 18, arrived: 11 11b 12}
  sto-to-3:
    from: Sto
    to: 3
    uses: east
    use:
      {kind: from-sto, handels: [3, 6, 4, 22], trekker: 12, signal: D3, unlock: 9, distant: D3v,
       last: 17, arrived: 12 12b}

  1-to-sto:
    from: 1
    to: Sto
    uses: to-sto
    by: T
    use:
      {kind: block-out, neighbour: Sto, window: 13, release: ontblok ontblok-sper, behind: 13,
       sper: ontblok-sper, asked: 8.1, released: 8.2, announced: 8.6, blocked: 8.11}
    set:
      - {at: 8.3, do: set bomen overweg closed}
      - {at: 8.4, do: set handel 3 reversed}
      - {at: 8.5, do: set trekker 13 reversed, clears: 737}
    restore:
      - {at: 8.8, do: set trekker 13 normal, train: tail overweg 60.980}
      - {at: 8.9, do: set handel 3 normal}
      - {at: 8.10, do: set bomen overweg open, hazard: *road-opened}

  shunt-1-to-a:
    {route: shunt-to-a, from: 1, to: a, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-out, normal: [7, 17], handels: [8, 9]}}
  shunt-2-to-a:
    {route: shunt-to-a, from: 2, to: a, shunt: true, uses: [side-a, side-b],
     use: [{kind: shunt-out, normal: [8, 17], handels: []}, {kind: free-11}]}
  shunt-3-to-a:
    {route: shunt-to-a, from: 3, to: a, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-out, normal: [], handels: [17]}}
  shunt-8-to-a:
    {route: shunt-to-a, from: 8, to: a, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-out, normal: [17], handels: [7, 8, 9]}}
  shunt-a-to-1:
    {route: shunt-from-a, from: a, to: 1, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-in, normal: [7, 17], handels: [8, 9], last: 7}}
  shunt-a-to-2:
    {route: shunt-from-a, from: a, to: 2, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-in, normal: [8, 17], handels: [], last: 4}}
  shunt-a-to-3:
    {route: shunt-from-a, from: a, to: 3, shunt: true, uses: [side-a, side-b],
     use: {kind: shunt-in, normal: [], handels: [17], last: 3}}
