# System III to Groenekan, from B2 to C and on the main tracks; system A on the middle track.
post: T

elements:
  venster 1: {label: Blok n. Gro, group: Groenekan, about: {en: "when white, a train may pass C for Groenekan", nl: "bij wit: er mag een trein voorbij C naar Groenekan"}}
  venster 1b: {label: Sper, sealed: true, group: Groenekan, about: {en: freed by the train past C, nl: komt vrij door de trein voorbij C}}
  venster 2: {label: Ontbl. B2, rest: free, colour: red, group: Groenekan, about: {en: "with 3, releases B2; freed by 4", nl: "ontblokt met 3 sein B2; komt vrij door 4"}}
  venster 3: {label: Ontbl. B2, rest: free, colour: red, group: Groenekan, about: {en: "with 2, releases B2; freed by 1", nl: "ontblokt met 2 sein B2; komt vrij door 1"}}
  venster 4: {label: Blok B2, group: Groenekan, about: {en: "when white, a train may pass B2", nl: "bij wit: er mag een trein voorbij B2"}}
  venster 4b: {label: Sper, sealed: true, group: Groenekan, about: {en: freed by the train past B2, nl: komt vrij door de trein voorbij B2}}
  venster 5: {label: Ontbl. H.sp, rest: free, colour: red, group: Den Dolder, about: {en: block it to accept a train on the main track, nl: bedienen neemt een trein op het hoofdspoor aan}}
  venster 5b: {label: Sper, rest: free, sealed: true, group: Den Dolder, about: &arrival {en: freed by the arriving train, nl: komt vrij door de binnenkomende trein}}
  venster 6: {label: Ontbl. Gro, rest: free, colour: red, group: Groenekan, about: {en: block it to accept a train from Groenekan, nl: bedienen neemt een trein van Groenekan aan}}
  venster 6b: {label: Sper, rest: free, sealed: true, group: Groenekan, about: *arrival}
  venster 7: {label: Blok H.sp, group: Den Dolder, about: {en: "when white, a train may be sent over the main track", nl: "bij wit: er mag een trein over het hoofdspoor"}}
  venster 8: {label: Wisselstr., sealed: true, group: Den Dolder, about: {en: "when white, the departure route is released", nl: "bij wit: de uitrijweg is vrij"}}
  venster 9: {label: Blok M.sp, group: Den Dolder, about: {en: "when white, a train may be sent over the middle track", nl: "bij wit: er mag een trein over het middenspoor"}}
  venster 10: {label: Enkelsp., rest: free, group: Den Dolder, about: {en: block it to release Den Dolder on the middle track, nl: bedienen ontblokt Den Dolder op het middenspoor}}
  venster 12: {label: Voorbijg., colour: red, group: Den Dolder, about: {en: "when red, a train is coming on the middle track", nl: "bij rood: er komt een trein op het middenspoor"}}
  venster 12b: {label: Sper, sealed: true, group: Den Dolder, about: *arrival}
  schel B2: {group: Groenekan, about: {en: a train has passed B2, nl: er is een trein voorbij B2}}
  wekker Gro: {group: Groenekan}
  wekker Dld: {group: Den Dolder}
  Gro wekker T:
  Dld wekker T:

flags:
  past-B2:

shows:
  schel B2 ringing: past-B2

apparatus:
  - kind: block-iii
    neighbour: Gro
    line: Gro
    blok: 1
    sent-with: 1b
    exit-normal: ["venstertje c,cv red", krukje 1 normal]
    ontblok: 6
    released-with: 6b
    entry-normal: [venstertje av-d1v red, krukje 6 normal]
  - kind: block-iii-section
    sender: T
    receiver: T
    blok: 4
    sent-with: 4b
    exit-normal: [venstertje cv red, krukje 4 normal]
    ontblok: 2
    released-with: 3
  - kind: block-iii
    neighbour: Dld
    line: Dld-hoofd
    suffix: -hoofd
    blok: 7
    sent-with: 8
    exit-normal: krukje 7,9R normal
    ontblok: 5
    released-with: 5b
    entry-normal: [venstertje ev-bvh red, krukje 5 normal]
  - kind: block-a
    neighbour: Dld
    line: Dld-midden
    suffix: -midden
    blok: 9
    enkelspoor: 10
    sent-with: 8
    exit-normal: krukje 9L,10 normal
    voorbijgang: 12
    sper: 12b
    entry-normal: [venstertje fv-bvg red, "krukje 11,12 normal"]
  # Signal C has no repetition lock. Venster 3 already keeps a second train away, and if C is put back
  # in front of a train, it must be possible to clear it again.
  - {kind: repetition-lock, window: 4, exits: handel B2}
  - {kind: repetition-lock, window: 7, exits: "handel D1H,D4H"}
  - {kind: repetition-lock, window: 9, exits: "handel D1G,D4G"}

blocks:
  - venster 8

rules:
  - when: block with venster 8
    needs: krukje 7,8,9,10 normal
    because: {en: the departure route and crank 8 go back first, nl: eerst gaan de uitrijweg en krukje 8 terug}
    source: reconstructed
  - when: block venster 8
    needs: not T-7-used and not T-9-used
    because: {en: behind a departure it is blocked together with the line's windows, nl: na een vertrek wordt het samen met de blokvensters bediend}
    source: ours
  - when: ["block venster 1,1b", "block venster 2,3"]
    needs: sectie n-ut clear
    because: {en: the track between B2 and C shows occupied, nl: het spoor tussen B2 en C is bezet gemeld}
    source: reconstructed
  - {when: "block venster 1,1b", do: free venster 3}

  - {when: head las perron-I east, if: krukje 6 reversed, do: free venster 6b}
  - {when: head las voorbij-20 west, if: krukje 5 reversed, do: free venster 5b}
  - {when: head las voorbij-20 west, if: krukje 11 reversed, do: free venster 12b}
  - {when: head las voorbij-17 west, if: krukje 12 reversed, do: free venster 12b}
  - {when: head las voorbij-B2 west, if: venster 4 free, do: [free venster 4b, raise past-B2]}
  - {when: tail las voorbij-C west, if: venster 1 free, do: free venster 1b}
  - {when: [tail las voorbij-C west, "block venster 4,4b"], do: drop past-B2}
