about: >
  One row of a mechanical locking table. A krukje or trekker sets the route; it goes over only
  while everything in its row stands as listed, and then holds all of it.
parameters:
  post: where the frame stands
  id: the route's name
  title: the route in words
  source: where the regulation gives it
  control: krukje or trekker
  number: the control's id, with its side if it has two (17L)
optional:
  locking: $source  # The source of the row's locks, if the regulation gives only the route.
  bars: []          # Controls of the same kind that must be normal.
  normal: []        # Handels.
  reversed: []      # Handels.
  keys: []          # Keys that must be in the frame.
  holds: []         # Other controls that it needs and holds, by the regulation.
  added: []         # Likewise, where that is our own addition to the row.
  needs: []         # What must be so at the moment of setting, and is not held.
  unlocks:          # The control that comes next, such as the signal's handel.
  signal:           # Left out for a row that only gives a command.
  from:
  to:

routes:
  $id: {while: $control $number reversed, title: $title, source: $source, signal: $signal, from: $from, to: $to}

locks:
  - while: $control $number reversed
    holds:
      - $control $bars normal
      - handel $normal normal
      - handel $reversed reversed
      - sleutel $keys in
    because: &route {en: route $title, nl: rijweg $title}
    source: $locking
  - {while: $control $number reversed, holds: $holds, because: *route, source: $source}
  - {while: $control $number reversed, holds: $added, because: *route, source: ours}
  - while: $unlocks reversed
    holds-any: $control $number reversed
    because: {en: the route is set before its signal and restored after it, nl: eerst de rijweg en dan het sein; terug in omgekeerde volgorde}
    source: $locking

rules:
  - {when: set $control $number reversed, needs: $needs, because: *route, source: $source}
