about: One row of an electric frame's control table, set by a signal-knob.
parameters:
  post: where the frame stands
  id: the route's name
  title: the route in words
  source: where the regulation gives it
  knob: the signal knob
  signal: the signal that it clears
  from: a line or a spoor
  to: a line or a spoor
  released: the place that the last axle must leave
optional:
  locking: $source          # The source of `normal` and `conflicts`, if the regulation lacks them.
  proving: $source          # Likewise of what the signal needs.
  side: ""                  # L or R, where the knob has sides.
  selector:                 # The selector knob, with its side, that picks this route.
  normal: []                # Knobs, each perhaps with a side.
  reversed: []
  conflicts: []             # Conflicting routes that the knobs' positions do not already rule out.
  white: []                 # Venstertjes that the signal needs.
  clear: []                 # Sections that it needs clear, except on sight.
  also-clear: []            # Other conditions of the signal, which a move on sight does not need.
  proves: []                # Conditions that the signal always needs, even on sight.
  replaced: sein $signal    # Where the first axle puts the signal back.
  only-at-proceed: false    # If true, a train that passes the signal at stop does not release the route.
  flasher: []               # What the aspect on-sight needs in order to light.
  window:                   # The venstertje that repeats the signal for this route.

routes:
  $id:
    while: [stelknop $knob$side reversed, stelknop $selector reversed]
    title: $title
    source: $source
    signal: $signal
    from: $from
    to: $to

conditions:
  $id-conditions:
    - stelknop $normal,$reversed detected
    - venstertje $white white
    - $proves
    - any: [$id-clear, $post-$knob-waives]
  $id-clear: [sectie $clear clear, $also-clear]
  $id-ready: [route $id set, $post-$knob-unused, $id-conditions]

shows:
  koppelstroom $knob white: [stelknop $knob 45, $id-ready]
  sein $signal proceed: [stelknop $knob 90, $id-ready, not $post-$knob-on-sight]
  sein $signal on-sight: [$post-$knob-on-sight, $id-ready, $flasher]
  venstertje $window white: [route $id set, sein $signal proceed]

locks:
  - while: route $id set
    holds: stelknop $normal normal
    because: &route {en: route $title, nl: rijweg $title}
    source: $locking
  - {while: route $id set, holds: stelknop $reversed reversed, because: *route, source: $source}
  - {while: route $id set, holds: route $conflicts unset, because: *route, source: $locking}

rules:
  - {when: set stelknop $knob$side 90, if: route $id set, needs: $id-conditions, because: *route, source: $proving}

apparatus:
  - kind: train-release
    name: $post-$knob
    route: route $id set
    passed: $replaced
    admits: not $only-at-proceed or sein $signal proceed
    released: $released
