about: >
  Releases a route-lock behind the train that the route admitted. That train's first axle must have
  reached the place of release, so that the last axle of an earlier train releases nothing.
parameters:
  name: as in its route-lock
  route: true while the route is set
  passed: where the first axle shows that the route has admitted a train
  released: the place that the last axle must leave
optional:
  admits: []    # What else must be so as the first axle passes.

rules:
  - {when: head $passed, if: [$route, $admits], do: raise $name-passed}
  - {when: head $released, if: [$route, $name-passed], do: raise $name-reached}
  - {when: clear $released, if: [$route, $name-reached], do: raise $name-released}
