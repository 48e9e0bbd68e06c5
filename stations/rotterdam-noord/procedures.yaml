# Rotterdam Noord Goederen: the steps of sheets 5 to 15.
format: 1

templates:
  knobs:
    about: What every route has in common. Most sheets number their steps alike.
    parameters:
      sheet: The route's sheet.
      points: The point knobs to reverse.
      knob: The signal knob.
      locked: Its position at 45 degrees.
      cleared: And at 90.
      signal: What it clears.
      last: The last points that the train runs over.
    optional:
      nood: $knob    # The field of its noodknop.
      selector:
      side:          # The side to which the selector is turned.
      lays: 2
      selects: 3
      locks: 4
      clears: 5
      frees: 7
      returns: 8
      deselects: 9
      restores: 10
    by: T
    set:
      - {at: $sheet.$lays, do: set stelknop $points reversed}
      - {at: $sheet.$selects, do: set stelknop $selector $side}
      - {at: $sheet.$locks, do: set stelknop $knob $locked}
      - at: $sheet.$clears
        do: set stelknop $knob $cleared
        when: koppelstroom $knob white
        clears: $signal
    restore:
      - at: $sheet.$frees
        train: tail wissel $last
        when: sper $knob white
      - {at: $sheet.$returns, do: set stelknop $knob normal}
      - {at: $sheet.$deselects, do: set stelknop $selector normal}
      - {at: $sheet.$restores, do: set stelknop $points normal}

  from-a: {use: {kind: automatic-in, neighbour: Gd, line: a, direction: richting-a}}
  from-b: {use: {kind: automatic-in, neighbour: Gd, line: b}}
  from-e: {use: {kind: automatic-in, neighbour: Rtd, line: e}}
  from-f: {use: {kind: automatic-in, neighbour: Rtd, line: f, direction: richting-f}}

  to-a:
    use: {kind: automatic-out, neighbour: Gd, line: a}
    ask: {at: 8.1, by: T, when: lampje pijl-a-naar-gd lit and lampje blok-n-gd dark}
  to-f:
    use: {kind: automatic-out, neighbour: Rtd, line: f}
    ask: {at: 13.1, by: T, when: lampje pijl-f-naar-rtd lit and lampje sp-f dark}
  to-b:
    use: {kind: automatic-out, neighbour: Gd, line: b}
    ask: {at: 10.2, by: T, do: set stelknop 80 reversed}
    report: {at: 10.10, by: T, do: set stelknop 80 normal, train: tail sein Gd-inrij-b}
  to-e:
    use: {kind: automatic-out, neighbour: Rtd, line: e}
    ask: {at: 14.2, by: T, do: set stelknop 1 reversed}
    report: {at: 14.12, by: T, do: set stelknop 1 normal, train: tail sein Rtd-inrij-e}

  switch-in:
    about: Sheet 15. Whoever takes the post over works it by hand.
    parameters: {knob: The knob that is switched out., tracks: The pair on its button.}
    when: T stelknop $knob L
    by: T
    steps:
      - do: set stelknop $knob normal
        holding: in-of-uitschak-sp-$tracks
        say: {en: Switch the post in, nl: Schakel de post in}
        why: step-switch-in

  announcement:
    parameters: {lamp: The announcement's lamp and button.}
    when: T schel zoemer ringing and T lampje $lamp lit
    urgent: true
    by: T
    steps:
      - do: press knop $lamp
        say: {en: Silence the buzzer, nl: Zet de zoemer af}
        why: step-acknowledge

# In `uses`, each stretch of track is named after the points in it.
procedures:
  b-c:
    {from: b, to: c, uses: 1, through-to: f,
     automatic: T stelknop 54 L and T stelknop 80 normal, use: [{kind: from-b},
      {kind: knobs, sheet: 5, points: [], last: 1A,
       knob: 69, locked: L45, cleared: L90, signal: 2,
       locks: 3, clears: 4, frees: 6, returns: 7, restores: 8}]}
  b-1:
    {from: b, to: 1, uses: 1, through-to: [d, 3, 4], use: [{kind: from-b},
      {kind: knobs, sheet: 5, points: [28], last: 1B,
       knob: 69, locked: R45, cleared: R90, signal: 2,
       locks: 3, clears: 4, frees: 6, returns: 7, restores: 8}]}
  e-d:
    {from: e, to: d, uses: 31, through-to: [a, 1],
     automatic: T stelknop 43 L and T stelknop 1 normal, use: [{kind: from-e},
      {kind: knobs, sheet: 11, points: [], last: 31B, selector: 20, side: L,
       knob: 23, locked: L45, cleared: L90, signal: 64}]}
  e-3:
    {from: e, to: 3, uses: 31, use: [{kind: from-e},
      {kind: knobs, sheet: 11, points: [60, 63], last: 29, selector: 20, side: R,
       knob: 23, locked: L45, cleared: L90, signal: 64}]}
  e-4:
    {from: e, to: 4, uses: 31, use: [{kind: from-e},
      {kind: knobs, sheet: 11, points: [60], last: 29, selector: 21, side: L,
       knob: 23, locked: L45, cleared: L90, signal: 64}]}
  c-f:
    {from: c, to: f, uses: 33B,
     automatic: T stelknop 42 L and T stelknop 80 normal, use: [{kind: to-f},
      {kind: knobs, sheet: 13, points: [], last: 33B,
       knob: 15, locked: L45, cleared: L90, signal: 28}]}
  d-a:
    {from: d, to: a, uses: 3-11,
     automatic: T stelknop 55 L and T stelknop 1 normal, use: [{kind: to-a},
      {kind: knobs, sheet: 8, points: [], last: 3B, selector: 79, side: R,
       knob: 76, locked: L45, cleared: L90, signal: 26}]}
  3-a:
    {from: 3, to: a, uses: 3-11, use: [{kind: to-a},
      {kind: knobs, sheet: 8, points: [33], last: 3B, selector: 77, side: L,
       knob: 76, locked: L45, cleared: L90, signal: 24}]}
  4-a:
    {from: 4, to: a, uses: 3-11, use: [{kind: to-a},
      {kind: knobs, sheet: 8, points: [33, 34, 36], last: 3B, selector: 77, side: R,
       knob: 76, locked: L45, cleared: L90, signal: 22}]}
  6-a:
    {from: 6, to: a, uses: 3-11, use: [{kind: to-a},
      {kind: knobs, sheet: 8, points: [33, 34], last: 3B, selector: 78, side: L,
       knob: 76, locked: L45, cleared: L90, signal: 20}]}
  d-f:
    {from: d, to: f, uses: [31, 33B], use: [{kind: to-f},
      {kind: knobs, sheet: 13, points: [61], last: 33B, selector: 17, side: L,
       knob: 16, locked: L45, cleared: L90, signal: 46, nood: 19}]}
  3-f:
    {from: 3, to: f, uses: [31, 33B], use: [{kind: to-f},
      {kind: knobs, sheet: 13, points: [60, 61, 63], last: 33B, selector: 17, side: R,
       knob: 16, locked: L45, cleared: L90, signal: 44, nood: 19}]}
  4-f:
    {from: 4, to: f, uses: [31, 33B], use: [{kind: to-f},
      {kind: knobs, sheet: 13, points: [60, 61], last: 33B, selector: 18, side: L,
       knob: 16, locked: L45, cleared: L90, signal: 42, nood: 19}]}
  1-3:
    {from: 1, to: 3, uses: 3-11, use: [
      {kind: knobs, sheet: 6, points: [29, 33], last: 7, selector: 72, side: L,
       knob: 71, locked: R45, cleared: R90, signal: 6, nood: 74}]}
  1-4:
    {from: 1, to: 4, uses: 3-11, use: [
      {kind: knobs, sheet: 6, points: [29, 33, 34, 36], last: 11, selector: 72, side: R,
       knob: 71, locked: R45, cleared: R90, signal: 6, nood: 74}]}
  1-d:
    {from: 1, to: d, uses: 3-11, through-to: [e, f], use: [
      {kind: knobs, sheet: 6, points: [29], last: 5A,
       knob: 70, locked: R45, cleared: R90, signal: 6}]}
  a-d:
    {from: a, to: d, uses: 3-11, through-to: [e, f],
     automatic: T stelknop 55 L and T stelknop 1 reversed, use: [{kind: from-a},
      {kind: knobs, sheet: 7, points: [], last: 5A,
       knob: 70, locked: L45, cleared: L90, signal: 4}]}
  a-3:
    {from: a, to: 3, uses: 3-11, use: [{kind: from-a},
      {kind: knobs, sheet: 7, points: [33], last: 7, selector: 72, side: L,
       knob: 71, locked: L45, cleared: L90, signal: 4, nood: 74}]}
  a-4:
    {from: a, to: 4, uses: 3-11, use: [{kind: from-a},
      {kind: knobs, sheet: 7, points: [33, 34, 36], last: 11, selector: 72, side: R,
       knob: 71, locked: L45, cleared: L90, signal: 4, nood: 74}]}
  f-d:
    {from: f, to: d, uses: [31, 33B], through-to: [a, 1], use: [{kind: from-f},
      {kind: knobs, sheet: 12, points: [61], last: 31B, selector: 20, side: L,
       knob: 23, locked: R45, cleared: R90, signal: 62}]}
  f-c:
    {from: f, to: c, uses: 33B, through-to: b,
     automatic: T stelknop 42 L and T stelknop 80 reversed, use: [{kind: from-f},
      {kind: knobs, sheet: 12, points: [], last: 33B,
       knob: 24, locked: L45, cleared: L90, signal: 62}]}
  f-3:
    {from: f, to: 3, uses: [31, 33B], use: [{kind: from-f},
      {kind: knobs, sheet: 12, points: [60, 61, 63], last: 29, selector: 20, side: R,
       knob: 23, locked: R45, cleared: R90, signal: 62}]}
  f-4:
    {from: f, to: 4, uses: [31, 33B], use: [{kind: from-f},
      {kind: knobs, sheet: 12, points: [60, 61], last: 29, selector: 21, side: L,
       knob: 23, locked: R45, cleared: R90, signal: 62}]}
  d-1:
    {from: d, to: 1, uses: 3-11, through-to: b, use: [
      {kind: knobs, sheet: 9, points: [29], last: 3A, selector: 79, side: R,
       knob: 76, locked: R45, cleared: R90, signal: 26}]}
  3-1:
    {from: 3, to: 1, uses: 3-11, through-to: b, use: [
      {kind: knobs, sheet: 9, points: [29, 33], last: 3A, selector: 77, side: L,
       knob: 76, locked: R45, cleared: R90, signal: 24}]}
  4-1:
    {from: 4, to: 1, uses: 3-11, through-to: b, use: [
      {kind: knobs, sheet: 9, points: [29, 33, 34, 36], last: 3A, selector: 77, side: R,
       knob: 76, locked: R45, cleared: R90, signal: 22}]}
  6-1:
    {from: 6, to: 1, uses: 3-11, through-to: b, use: [
      {kind: knobs, sheet: 9, points: [29, 33, 34], last: 3A, selector: 78, side: L,
       knob: 76, locked: R45, cleared: R90, signal: 20}]}
  d-e:
    {from: d, to: e, uses: 31,
     automatic: T stelknop 43 L and T stelknop 1 reversed, use: [{kind: to-e},
      {kind: knobs, sheet: 14, points: [], last: 33A, selector: 17, side: L,
       knob: 16, locked: R45, cleared: R90, signal: 46, nood: 19,
       lays: 3, selects: 4, locks: 5, clears: 6, frees: 8, returns: 9, deselects: 10, restores: 11}]}
  3-e:
    {from: 3, to: e, uses: 31, use: [{kind: to-e},
      {kind: knobs, sheet: 14, points: [60, 63], last: 33A, selector: 17, side: R,
       knob: 16, locked: R45, cleared: R90, signal: 44, nood: 19,
       lays: 3, selects: 4, locks: 5, clears: 6, frees: 8, returns: 9, deselects: 10, restores: 11}]}
  4-e:
    {from: 4, to: e, uses: 31, use: [{kind: to-e},
      {kind: knobs, sheet: 14, points: [60], last: 33A, selector: 18, side: L,
       knob: 16, locked: R45, cleared: R90, signal: 42, nood: 19,
       lays: 3, selects: 4, locks: 5, clears: 6, frees: 8, returns: 9, deselects: 10, restores: 11}]}
  1-b:
    {from: 1, to: b, uses: 1, use: [{kind: to-b},
      {kind: knobs, sheet: 10, points: [28], last: 1A,
       knob: 75, locked: L45, cleared: L90, signal: 12, lays: 3, restores: 9}]}
  c-b:
    {from: c, to: b, uses: 1,
     automatic: T stelknop 54 L and T stelknop 80 reversed, use: [{kind: to-b},
      {kind: knobs, sheet: 10, points: [], last: 1A,
       knob: 75, locked: R45, cleared: R90, signal: 10, lays: 3, restores: 9}]}

chores:
  van-gouda-rs: {kind: announcement, lamp: van-gouda-rs}
  van-gouda-ls: {kind: announcement, lamp: van-gouda-ls}
  van-rotterdam-rs: {kind: announcement, lamp: van-rotterdam-rs}
  van-rotterdam-ls: {kind: announcement, lamp: van-rotterdam-ls}
  switch-in-c-f: {kind: switch-in, knob: 42, tracks: c-f}
  switch-in-b-c: {kind: switch-in, knob: 54, tracks: b-c}
  switch-in-e-d: {kind: switch-in, knob: 43, tracks: e-d}
  switch-in-a-d: {kind: switch-in, knob: 55, tracks: a-d}
