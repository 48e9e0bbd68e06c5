about: A grendel that bolts points whichever way they lie.
parameters:
  id: the grendel's handel
  bolts: the handels of the points

rules:
  - when: set handel $bolts
    held-by: handel $id reversed
    because: {en: the points are bolted, nl: het wissel is gegrendeld}
