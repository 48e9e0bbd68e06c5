# An invented station: the least that gives each of the five properties something to say.
#
#                                                 <B2
#                                               ,------ 2 ------]
#   W-uitrij>     Av>     A>     :             /  <B1
#   -----------------------------:------------1-------- 1 ------]
#   <W-inrij                    road
format: 1
title: Terminus
about: An invented station for the tests of the prover.
post: T

posts:
  T: {title: Dispatcher, role: dispatcher, km: 5.200, view: [0.000, 5.500]}
  W: {title: West, role: neighbour, km: 0.500, view: [0.000, 4.800]}

tracks:
  two: {from: 5.000, to: 5.500, row: 0}
  main: {from: 0.000, to: 5.500, row: 1}
sporen:
  1: main 5.100 5.500
  2: two 5.100 5.500
lines:
  West: {title: West, in: main, out: main, start: 0.990, double-beyond: 1.000, post: W}
points:
  1: {track: main, km: 5.000, branch: two, section: [4.980, 5.050], worked-by: handel 1}
crossings:
  road: {km: 4.900, worked-by: bomen road}
signals:
  W-uitrij: {track: main, km: 1.000, facing: east}
  W-inrij: {track: main, km: 1.000, facing: west}
  Av: {track: main, km: 3.800, facing: east, type: distant}
  A: {track: main, km: 4.800, facing: east}
  B1: {track: main, km: 5.100, facing: west}
  B2: {track: two, km: 5.100, facing: west}

elements:
  handel 1:
  handel A1:
  handel A2:
  handel B1:
  handel B2:
  bomen road:
  knop nood: {sealed: true}
  W handel uitrij:
  W handel inrij:

routes:
  in-1: {while: handel A1 reversed, title: onto 1, signal: A, from: West, to: 1}
  in-2: {while: handel A2 reversed, title: onto 2, signal: A, from: West, to: 2}
  out-1: {while: handel B1 reversed, title: from 1, signal: B1, from: 1, to: West}
  out-2: {while: handel B2 reversed, title: from 2, signal: B2, from: 2, to: West}

shows:
  sein A proceed: any handel A1,A2 reversed and overweg road closed
  sein Av proceed: sein A proceed
  sein B1 proceed: handel B1 reversed and overweg road closed
  sein B2 proceed: handel B2 reversed and overweg road closed
  sein W-uitrij proceed: W handel uitrij reversed
  sein W-inrij proceed: W handel inrij reversed

locks:
  - {while: handel A1 reversed, holds: handel 1 normal, because: route onto 1}
  - {while: handel A2 reversed, holds: handel 1 reversed, because: route onto 2}
  - {while: handel B1 reversed, holds: handel 1 normal, because: route from 1}
  - {while: handel B2 reversed, holds: handel 1 reversed, because: route from 2}
  - {while: handel A1 reversed, holds: handel B1 normal, because: opposed on 1}
  - {while: handel A2 reversed, holds: handel B2 normal, because: opposed on 2}
  - {while: "any handel A1,A2,B1,B2 reversed", holds: bomen road closed, because: road traffic}
  - {while: "any handel B1,B2 reversed", holds: W handel uitrij normal, because: single line}
  - {while: W handel uitrij reversed, holds: W handel inrij normal, because: one at a time}
