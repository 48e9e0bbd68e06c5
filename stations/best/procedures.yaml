# Best: the steps of sheets 4 to 7.
format: 1

templates:
  from-btl:
    about: Sheet 4.
    parameters:
      locked: Knob 1 at 45 degrees.
      cleared: And at 90.
      points: The knobs to reverse.
      last: The points that release the route.
    by: T
    offer:
      - at: 4.6
        by: Ovw
        do: press knop medewerking-v-btl
        train: head sein P440
        when: schel v-btl ringing
        done: venstertje medewerking-v-btl white
        say: &consent {en: Give T your consent, nl: Geef T medewerking}
      - {at: 4.6, by: Ovw, do: set bomen 1-2 closed}
    set:
      - {at: 4.4, do: set stelknop $points reversed}
      - {at: 4.5, do: "set stelknop 15,16 reversed"}
      - {at: 4.7, do: set stelknop 1 $locked}
      - {at: 4.8, do: set stelknop 1 $cleared, when: koppelstroom 1 white, clears: 2}
    restore:
      - {at: 4.10, do: set stelknop 1 $locked}
      - at: 4.11
        train: tail wissel $last
        when: sper 1 white
      - {at: 4.12, do: set stelknop 1 normal, hazard: &route-freed
          {en: the route was given up under the train, nl: de rijweg werd onder de trein opgeheven}}
      - {at: 4.15, do: "set stelknop 15,16 normal"}
      - {at: 4.16, do: set stelknop $points normal}
    report:
      - at: 4.14
        by: Ovw
        do: set bomen 1-2 open
        train: tail overweg 48.677
        hazard: &road-opened
          en: the barriers were opened before the whole train had passed
          nl: de bomen werden geopend voordat de hele trein voorbij was

  to-btl:
    about: Sheet 5.
    parameters:
      knob: The signal knob.
      locked: Its position at 45 degrees.
      cleared: And at 90.
      signal: What it clears.
      points: The knobs to reverse.
    by: T
    ask:
      - {at: 5.1, when: venstertje blok-n-btl white}
      - at: 5.2
        do: press knop n-btl
        done: venstertje medewerking-n-btl white or Ovw schel n-btl ringing
        say: {en: Ask the keeper for consent, nl: Vraag de overwegwachter om medewerking}
      - at: 5.3
        by: Ovw
        do: press knop medewerking-n-btl
        when: schel n-btl ringing
        done: venstertje medewerking-n-btl white
        say: *consent
      - {at: 5.3, when: venstertje medewerking-n-btl white}
      - {at: 5.7, by: Ovw, do: set bomen 1-2 closed, when: venstertje medewerking-n-btl white}
    set:
      - {at: 5.6, do: set stelknop $points reversed}
      - {at: 5.8, do: set stelknop $knob $locked}
      - {at: 5.9, do: set stelknop $knob $cleared, when: koppelstroom $knob white, clears: $signal}
    restore:
      - {at: 5.14, do: set stelknop $knob $locked}
      - at: 5.15
        train: tail las voorbij-1A
        when: sper $knob white
      - {at: 5.15, do: set stelknop $knob normal, hazard: *route-freed}
      - {at: 5.16, do: set stelknop $points normal}
    report:
      - {at: 5.12, by: Ovw, do: set bomen 1-2 open, train: tail overweg 48.677, hazard: *road-opened}

  from-ehv:
    about: Sheet 6.
    parameters:
      knob: The signal knob.
      locked: Its position at 45 degrees.
      cleared: And at 90.
      points: The knobs to reverse.
      last: The points that release the route.
    by: T
    set:
      - {at: 6.4, do: set stelknop $points reversed}
      - {at: 6.5, do: "set stelknop 15,16 reversed"}
      - {at: 6.6, do: set stelknop $knob $locked}
      - {at: 6.7, do: set stelknop $knob $cleared, when: koppelstroom $knob white, clears: 16}
    restore:
      - {at: 6.9, do: set stelknop $knob $locked}
      - at: 6.10
        train: tail wissel $last
        when: sper $knob white
      - {at: 6.11, do: set stelknop $knob normal, hazard: *route-freed}
      - {at: 6.12, do: "set stelknop 15,16 normal"}
      - {at: 6.13, do: set stelknop $points normal}

  to-ehv:
    about: Sheet 7.
    parameters:
      locked: Knob 11 at 45 degrees.
      cleared: And at 90.
      signal: What it clears.
      points: The knobs to reverse.
    by: T
    ask:
      - {at: 7.1, when: venstertje blok-n-ehv white}
    set:
      - {at: 7.4, do: set stelknop $points reversed}
      - {at: 7.5, do: "set stelknop 15,16 reversed"}
      - {at: 7.6, do: set stelknop 11 $locked}
      - {at: 7.7, do: set stelknop 11 $cleared, when: koppelstroom 11 white, clears: $signal}
    restore:
      - {at: 7.9, do: set stelknop 11 $locked}
      - at: 7.11
        train: tail las voorbij-13A
        when: sper 11 white
      - {at: 7.12, do: set stelknop 11 normal, hazard: *route-freed}
      - {at: 7.13, do: "set stelknop 15,16 normal"}
      - {at: 7.14, do: set stelknop $points normal}

procedures:
  btl-ii:
    {from: Btl, to: II, uses: eastbound, through-to: Ehv,
     use: {kind: from-btl, locked: L45, cleared: L90, points: [], last: 3A}}
  btl-3:
    {from: Btl, to: 3, uses: eastbound,
     use: {kind: from-btl, locked: R45, cleared: R90, points: [7, 8], last: 3B}}
  ehv-i:
    {from: Ehv, to: I, uses: westbound, through-to: Btl,
     use: {kind: from-ehv, knob: 12, locked: L45, cleared: L90, points: [], last: 13B}}
  ehv-3:
    {from: Ehv, to: 3, uses: [eastbound, westbound],
     use: {kind: from-ehv, knob: 13, locked: 45, cleared: 90, points: [8, 9], last: 11A}}
  ehv-ii:
    {from: Ehv, to: II, uses: [eastbound, westbound],
     use: {kind: from-ehv, knob: 12, locked: R45, cleared: R90, points: [9], last: 11B}}
  i-btl:
    {from: I, to: Btl, uses: westbound,
     use: {kind: to-btl, knob: 3, locked: L45, cleared: L90, signal: 8, points: []}}
  ii-btl:
    {from: II, to: Btl, uses: [eastbound, westbound],
     use: {kind: to-btl, knob: 3, locked: R45, cleared: R90, signal: 4, points: [6]}}
  3-btl:
    {from: 3, to: Btl, uses: [eastbound, westbound],
     use: {kind: to-btl, knob: 4, locked: 45, cleared: 90, signal: 6, points: [6, 7]}}
  ii-ehv:
    {from: II, to: Ehv, uses: eastbound,
     use: {kind: to-ehv, locked: L45, cleared: L90, signal: 12, points: []}}
  3-ehv:
    {from: 3, to: Ehv, uses: eastbound,
     use: {kind: to-ehv, locked: R45, cleared: R90, signal: 14, points: [8]}}
