# Block system A to Heino and to Nijverdal. Towards Heino, venster 19 is both route lock and sper.
post: T

elements:
  venster 6: {label: Voorbijg. Nvd, colour: red, group: Nijverdal, about: {en: "when red, a train is coming from Nijverdal", nl: "bij rood: er komt een trein van Nijverdal"}}
  venster 6b: {label: Sper, sealed: true, group: Nijverdal, about: {en: freed by the train from Nijverdal, nl: komt vrij door de trein van Nijverdal}}
  venster 8: {label: Enkelsp. Nvd, rest: free, group: Nijverdal, about: {en: block it to release Nijverdal, nl: bedienen ontblokt Nijverdal}}
  venster 9: {label: Blok n. Nvd, group: Nijverdal, about: {en: "when white, a train may be sent to Nijverdal", nl: "bij wit: er mag een trein naar Nijverdal"}}
  venster 17: {label: Blok n. Hno, group: Heino, about: {en: "when white, a train may be sent to Heino", nl: "bij wit: er mag een trein naar Heino"}}
  venster 18: {label: Enkelsp. Hno, rest: free, group: Heino, about: {en: block it to release Heino, nl: bedienen ontblokt Heino}}
  venster 19: {label: Wisselstr., sealed: true, group: Heino, about: {en: "when white, the route on the Heino side is released", nl: "bij wit: de wisselstraat van of naar Heino is vrij"}}
  venster 20: {label: Voorbijg. Hno, colour: red, group: Heino, about: {en: "when red, a train is coming from Heino", nl: "bij rood: er komt een trein van Heino"}}
  wekker Hno: {group: Heino}
  wekker Nvd: {group: Nijverdal}
  Hno wekker T:
  Nvd wekker T:

apparatus:
  - kind: block-a
    neighbour: Hno
    line: Hno
    blok: 17
    enkelspoor: 18
    sent-with: 19
    voorbijgang: 20
    sper: 19
    exit-normal: krukje 17,18 normal
    entry-normal: krukje 20,21 normal
  - kind: block-a
    neighbour: Nvd
    line: Nvd
    blok: 9
    enkelspoor: 8
    voorbijgang: 6
    sper: 6b
    exit-normal: krukje 8,9 normal
    entry-normal: krukje 5,6 normal
  - {kind: repetition-lock, window: 17, exits: "handel B1-2,B3"}
  - {kind: repetition-lock, window: 9, exits: "handel C1-2,C3"}

blocks:
  - venster 19

rules:
  - when: block with venster 19
    needs: krukje 19 reversed
    because: {en: the crank goes over again before its window is blocked, nl: het krukje gaat weer om voordat zijn venster wordt bediend}
    source: reconstructed
  - when: block venster 19
    needs: not T-17-used
    because: {en: behind a departure it is blocked together with 17 and 18, nl: na een vertrek wordt het samen met 17 en 18 bediend}
    source: ours
  - {when: tail las voorbij-9 west, if: "any krukje 5,6 reversed", do: free venster 6b}
