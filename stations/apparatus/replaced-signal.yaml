about: A signal that is put back behind its train, and stays at stop until its control is reversed anew.
parameters:
  id: the signal
  control: the control that clears it
optional:
  by-first-axle: true
  while: []       # It is also put back when this stops being so.
  lit-if: []      # It is dark, and so at stop, for as long as this is not so.

flags:
  $id-cleared: {while: [$control reversed, $while]}

shows:
  sein $id proceed: [$id-cleared, $lit-if]

rules:
  - {when: set $control reversed, do: raise $id-cleared}
  - {when: head sein $id, if: $by-first-axle, do: drop $id-cleared}
