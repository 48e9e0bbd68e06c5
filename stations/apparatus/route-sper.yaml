about: The wisselstraatsper of a trekker, with its sealed release.
parameters:
  post: where the frame stands
  id: the trekker
  signal-control: what clears the route's main signal
optional:
  passed:       # As in train-release; left out where the place depends on the route.
  released:
  group: ""

elements:
  knop nood-$id:
    sealed: true
    purpose: emergency
    label: Nood $id
    field: $id
    group: $group
    about: {en: lifts the route lock of slide $id, nl: licht de wisselstraatsper van trekker $id}

apparatus:
  - {kind: route-lock, name: $post-$id, control: trekker $id}
  - {kind: train-release, name: $post-$id, route: trekker $id reversed, passed: $passed, released: $released}

rules:
  - when: set $signal-control reversed
    if: trekker $id reversed
    needs: not $post-$id-released
    because:
      en: the route lock has been lifted; push slide $id in and set the route anew
      nl: de wisselstraatsper is gelicht; duw trekker $id in en stel de rijweg opnieuw in
  - when: press knop nood-$id
    needs: [trekker $id reversed, not $post-$id-released, $signal-control normal]
    because:
      en: it lifts an engaged route lock, with the signal at stop
      nl: hij licht een ingevallen wisselstraatsper, met het sein op stop
    do: raise $post-$id-released
