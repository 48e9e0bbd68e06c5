# An invented terminus with two tracks, and a single line with block system A.
format: 1
title: Heide
post: T

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 3.200, view: [0.000, 3.500]}
  Bos: {title: Boswijk, role: neighbour, km: 0.300, view: [0.000, 2.900]}

tracks:
  loop: {from: 3.000, to: 3.400, row: 0}
  main: {from: 0.000, to: 3.400, row: 1}
sporen:
  I: main 3.100 3.400
  II: loop 3.100 3.400
lines:
  Bos: {title: Boswijk, in: main, out: main, start: 0.490, double-beyond: 0.500, post: Bos}
points:
  1: {track: main, km: 3.000, branch: loop, section: [2.980, 3.060], worked-by: handel 1}
signals:
  Bos-uitrij: {track: main, km: 0.500, facing: east}
  Bos-inrij: {track: main, km: 0.500, facing: west}
  A: {track: main, km: 2.800, facing: east}
  B1: {track: main, km: 3.100, facing: west}
  B2: {track: loop, km: 3.100, facing: west}

elements:
  handel A,B1,B2: {purpose: signal}
  handel 1: {purpose: points}
  krukje 1,2: {purpose: route, positions: [normal, L, R]}
  venster 1:
  venster 2: {rest: free}
  venster 3: {colour: red}
  venster 3b: {sealed: true}
  wekker Bos:
  Bos wekker T:

apparatus:
  - kind: lever-signal
    each:
      A: {control: handel A}
      B1: {control: handel B1}
      B2: {control: handel B2}

  - kind: lever-route
    control: krukje
    source: art. 2
    each:
      bos-I: {title: from Boswijk onto I, from: Bos, to: I, number: 1L, bars: 2, normal: 1, unlocks: handel A, signal: A}
      bos-II: {title: from Boswijk onto II, from: Bos, to: II, number: 1R, bars: 2, reversed: 1, unlocks: handel A, signal: A}
      I-bos: {title: from I to Boswijk, from: I, to: Bos, number: 2L, normal: 1, unlocks: handel B1, signal: B1}
      II-bos: {title: from II to Boswijk, from: II, to: Bos, number: 2R, reversed: 1, unlocks: handel B2, signal: B2}

  - kind: block-a
    neighbour: Bos
    line: Bos
    blok: 1
    enkelspoor: 2
    voorbijgang: 3
    sper: 3b
    exit-normal: krukje 2 normal
    entry-normal: krukje 1 normal
  - {kind: repetition-lock, window: 1, exits: "handel B1,B2"}

rules:
  - {when: tail wissel 1 east, do: free venster 3b}
