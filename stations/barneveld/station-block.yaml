# T commands each train route at the Amersfoort end; I gives the command back behind the train.
post: I

elements:
  T venster 19: {label: v. sp a, rest: free, colour: red, group: Post I, about: {en: commands an arrival from line a, nl: opdracht voor aankomst van spoor a}}
  T venster 20: {label: n. sp b, rest: free, colour: red, group: Post I, about: {en: commands a departure to line b, nl: opdracht voor vertrek naar spoor b}}
  T venster 21: {label: n. sp a, rest: free, colour: red, group: Post I, about: {en: commands a departure to line a, nl: opdracht voor vertrek naar spoor a}}
  T venster 24: {label: v. sp b, rest: free, colour: red, group: Post I, about: {en: commands an arrival from line b, nl: opdracht voor aankomst van spoor b}}
  T wekker I: {group: Post I}
  venster 1: {label: 3 › a, group: n. Amf, about: {en: "when white, from 3 to line a", nl: "bij wit: van 3 naar spoor a"}}
  venster 2: {label: Bnd › a, group: n. Amf, about: {en: "when white, from Dorp to line a", nl: "bij wit: van Dorp naar spoor a"}}
  venster 3: {label: 2 › a, group: n. Amf, about: {en: "when white, from 2 to line a", nl: "bij wit: van 2 naar spoor a"}}
  venster 3b: {label: Sto › 2, group: n. Amf, about: {en: "when white, a train from Stroe has arrived on 2", nl: "bij wit: er is een trein van Stroe op 2 aangekomen"}}
  venster 4: {label: n. sp b, group: n. Amf, about: {en: "when white, to line b", nl: "bij wit: naar spoor b"}}
  venster 16: {label: "a › 1, 3", group: v. Amf, about: {en: "when white, from line a onto 1 or 3", nl: "bij wit: van spoor a op 1 of 3"}}
  venster 17: {label: b › Bnd, group: v. Amf, about: {en: "when white, from line b to Dorp", nl: "bij wit: van spoor b naar Dorp"}}
  venster 18: {label: b › 1, group: v. Amf, about: {en: "when white, from line b onto 1", nl: "bij wit: van spoor b op 1"}}
  venster 19: {label: b › 3, group: v. Amf, about: {en: "when white, from line b onto 3", nl: "bij wit: van spoor b op 3"}}
  venster 20: {label: a › Bnd, group: v. Amf, about: {en: "when white, from line a to Dorp", nl: "bij wit: van spoor a naar Dorp"}}
  wekker T:

apparatus:
  - kind: command
    commander: T
    each:
      18: {window: 24, trekker: 23, line: b, routes: [18], signal-control: trekker 16, spent: sein 719}
      19: {window: 24, trekker: 25, line: b, routes: [19], signal-control: trekker 16, spent: sein 719}
      16: {window: 19, trekker: 18, line: a, routes: [12, 13], signal-control: trekker 20, spent: sein 720}

  - kind: command
    commander: T
    needs: [T venster 1 free, T venster 1b blocked]
    because: {en: one train for each release by Dorp, nl: één trein per ontblokking door Dorp}
    also-frees: 1b
    each:
      17: {window: 24, trekker: 24, line: b, routes: [17], signal-control: trekker 16, spent: sein 719}
      20: {window: 19, trekker: 19, line: a, routes: [14], signal-control: trekker 20, spent: sein 720}

  - kind: command
    commander: T
    window: 21
    line: a
    spent: las 60.340 west
    needs: T-took-a
    because: {en: "line a must first be taken, with button “vertr. n. Amf sp a”", nl: "spoor a moet eerst genomen zijn, met knop “vertr. n. Amf sp a”"}
    each:
      1: {trekker: 22, routes: [1], signal-control: handel B3}
      2: {trekker: 17, routes: [2], signal-control: handel B8}
      3: {trekker: 21, routes: [3], signal-control: handel B2}

  - kind: command
    commander: T
    needs: [T schakelaar vertr-n-amf-sp-b reversed, T-took-b]
    because: {en: line b must first be taken with a fresh turn of the switch, nl: spoor b moet eerst opnieuw met de schakelaar genomen zijn}
    each:
      4: {window: 20, trekker: 20, line: b, routes: [4, 5], signal-control: handel E, spent: sein E}

  - kind: command-window
    post: T
    each:
      19: {trekkers: [18, 19]}
      20: {trekkers: [20]}
      21: {trekkers: [17, 21, 22]}
      24: {trekkers: [23, 24, 25]}

blocks:
  - venster 3,3b

rules:
  - when: block venster 3,3b
    needs: I-3-spent
    because: {en: 3b reports track 2 clear and so waits for the train to leave, nl: 3b meldt spoor 2 vrij en wacht dus tot de trein vertrokken is}
    source: reconstructed
    do: free T venster 11
