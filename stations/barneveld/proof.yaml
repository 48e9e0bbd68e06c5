# Nothing is assumed. See docs/proof.md.
format: 1

# A line that has been claimed, or a free blokvenster, is already a permission to send.
permissions:
  a: {station: T-took-a or T venster 21 blocked or I trekker 10 reversed, neighbour: Amf-took-a}
  b: {station: T-took-b or T venster 20 blocked, neighbour: Amf-uitrij-b-cleared}
  Bnd: {station: T venster 1 free, neighbour: Bnd venster blok free}

exceptions:
  - property: points
    signal: [west-1, B2, B3]
    only: not-held
    while: I trekker 4 reversed and not sein P on-sight
    reason: >
      Trekker 4 locks no points (sheet 12). A train from 1, 2 or 3 to line b is started by word of
      mouth once E is clear and the points lie for it; the signalman must then leave them alone.

  - property: points
    signal: [west-1, B2, B3, west-8]
    points: [3, 4, 5, 7]
    only: not-held
    while: sein P on-sight
    reason: >
      Shunting to line a locks only points 1 and 2 (sheet 13). The shunt is started by word of mouth
      once the others lie for it.

  - property: points
    signal: 720
    points: [3, 4, 7]
    only: not-held
    while: sein 720 on-sight
    reason: Shunting from line a locks only points 1 and 2 (sheet 13), and the shunt runs on sight.

  - property: points
    signal: 720
    points: 5
    while: sein 720 on-sight
    reason: >
      Nor does it prove points 5, which it trails: with handel 8 reversed and 9 normal the shunt is
      led into points that lie wrong.

  - property: conflicts
    signal: 720
    against: west-1
    while: sein 720 on-sight and wissel 4 reversed and wissel 5 normal
    reason: Through those wrongly lying points 5 the shunt would meet a train that leaves 1 on trekker 4.

  - property: conflicts
    signal: 720
    against: [D2, D3]
    while: sein 720 on-sight
    reason: >
      Shunting needs no command from T (sheet 13), so I can shunt on sight into a track on which T
      admits a train from Stroe.

  - property: conflicts
    signal: 601
    against: B8
    while: I trekker 14,17 normal
    reason: >
      601 stays clear after its route is restored, until its train has passed (sheets 9 and 10). B8 can
      be cleared meanwhile, but for an empty line: Dorp may not send while 601 is clear.
