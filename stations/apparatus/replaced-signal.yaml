about: A signal that is put back behind its train, and stays at stop until its control is reversed anew.
parameters:
  id: the signal
  control: the control that clears it
optional:
  by-first-axle: true
  while: []       # The signal also returns to stop when this no longer holds.
  lit-if: []      # Unless this holds, the signal is dark, which means stop.

flags:
  $id-cleared: {while: [$control reversed, $while]}

shows:
  sein $id proceed: [$id-cleared, $lit-if]

rules:
  - {when: set $control reversed, do: raise $id-cleared}
  - {when: head sein $id, if: $by-first-axle, do: drop $id-cleared}
