# An invented station, with a switch that one part of a procedure sets and a later part puts back.
title: Put back
post: T
posts:
  T: {title: Box, role: signalman, km: 5.000, view: [0.000, 6.000]}
  N: {title: Rear, role: neighbour, km: 0.500, view: [0.000, 4.000]}
tracks:
  main: {from: 0.000, to: 6.000, row: 0}
lines:
  West: {title: West, in: main, out: main, start: 0.490, post: N}
  East: {title: East, in: main, out: main, start: 5.900}
signals:
  N1: {track: main, km: 0.500, facing: east}
  1: {track: main, km: 5.000, facing: east}
elements:
  lever 1:
  switch on-line:
  block-bell N:
  N block-bell T:
  N lever 1:
shows: {signal 1 proceed: T lever 1 reversed, signal N1 proceed: N lever 1 reversed}
routes:
  down: {while: T lever 1 reversed, title: down, signal: 1, from: West, to: East}
