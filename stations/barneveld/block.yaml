# System III to Stroe and system A to Barneveld Dorp.
post: T

elements:
  venster 1: {label: Blok n. Bnd, group: Dorp, about: {en: "when white, a train may be sent to Dorp", nl: "bij wit: er mag een trein naar Dorp"}}
  venster 1b: {label: Sper, sealed: true, group: Dorp, about: {en: freed by post I behind the train, nl: komt vrij door post I na de trein}}
  venster 2: {label: Enkelsp. Bnd, rest: free, group: Dorp, about: {en: block it to release Dorp, nl: bedienen ontblokt Dorp}}
  venster 3: {label: Voorbijg. Bnd, sealed: true, colour: red, group: Dorp, about: {en: "when red, a train is coming from Dorp", nl: "bij rood: er komt een trein van Dorp"}}
  venster 11: {label: Sp 2 vrij, sealed: true, rest: free, colour: red, group: Stroe, about: {en: "when red, track 2 is clear for Stroe", nl: "bij rood: spoor 2 is vrij voor Stroe"}}
  venster 11b: {label: Sper sp 2, group: Stroe, about: {en: freed by an arrival on 2, nl: komt vrij door aankomst op 2}}
  venster 12: {label: Voorbijg. Sto, colour: red, group: Stroe, about: {en: "when red, a train is coming from Stroe", nl: "bij rood: er komt een trein van Stroe"}}
  venster 12b: {label: Sper sp 3, sealed: true, group: Stroe, about: {en: freed by an arrival on 3, nl: komt vrij door aankomst op 3}}
  venster 13: {label: Blok n. Sto, group: Stroe, about: {en: "when white, a train may be sent to Stroe", nl: "bij wit: er mag een trein naar Stroe"}}
  venster 22: {label: Ontbl. Sto, rest: free, colour: red, group: Stroe, about: {en: "with 23, accepts a train from Stroe; freed by 12", nl: "neemt met 23 een trein van Stroe aan; komt vrij door 12"}}
  venster 23: {label: Ontbl. Sto, rest: free, colour: red, group: Stroe, about: {en: "with 22, accepts a train from Stroe; freed by Stroe", nl: "neemt met 22 een trein van Stroe aan; komt vrij door Stroe"}}
  wekker Sto: {group: Stroe}
  wekker Bnd: {group: Dorp}
  Sto wekker T:
  Bnd wekker T:

# Venster 3 has no sper window. This flag takes its place, and says that the train has arrived.
flags:
  in-from-bnd:

apparatus:
  - kind: block-iii
    neighbour: Sto
    line: Sto
    blok: 13
    exit-normal: trekker 13 normal
    ontblok: 23
    released-with: 22
  - {kind: repetition-lock, window: 13, exits: trekker 13}

  # 1b is the repetition lock of venster 1: while it is free, no second command is given.
  - kind: block-a
    neighbour: Bnd
    line: Bnd
    blok: 1
    sent-with: 1b
    enkelspoor: 2
    exit-normal: trekker 19,24 normal
    voorbijgang: 3
    entry-normal: trekker 17,20 normal

blocks:
  - venster 11,11b,12
  - venster 12,12b

rules:
  - {when: "block venster 22,23", do: free venster 12}
  - {when: tail wissel 18 west, if: wissel 18 normal, do: free venster 11b}
  - {when: tail wissel 17 west, do: free venster 12b}
  - when: block with venster 12
    needs: trekker 11,12 normal
    because: {en: the entry must be restored before the train is reported in, nl: de inrijweg moet terug zijn voordat de trein wordt teruggemeld}
    source: reconstructed
    do: free venster 22
  - {when: "block venster 11,11b,12", do: free I venster 3b}
  - when: unseal venster 11
    needs: venster 11 blocked
    because: {en: there is nothing to release, nl: er valt niets vrij te maken}
    do: block I venster 3b

  - {when: [tail sein B8, unseal venster 3], do: raise in-from-bnd}
  - when: unseal venster 3
    needs: venster 3 free
    because: {en: no train from Dorp has been reported, nl: er is geen trein van Dorp afgemeld}
  - when: block venster 3
    needs: in-from-bnd
    because: {en: the train from Dorp has not yet passed B8, nl: de trein van Dorp is nog niet voorbij B8}
    do: drop in-from-bnd
