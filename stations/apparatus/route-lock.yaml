about: >
  Keeps a route's control off normal until the route is released, by its train (train-release) or
  by an emergency button. The flags NAME-passed and NAME-released say how far that has got.
parameters:
  name: the beginning of its flags' names
  control: the knob or trekker
optional:
  free: $name-released    # The condition for restoring the control. A refusal names it.

flags:
  $name-passed: {while: $control reversed}
  $name-reached: {while: $control reversed}
  $name-released: {while: $control reversed}

rules:
  - when: set $control normal
    needs: $free
    because:
      en: the route stays locked until its train has passed or the emergency button is used
      nl: de rijweg blijft vast tot de trein voorbij is of de noodknop is bediend
