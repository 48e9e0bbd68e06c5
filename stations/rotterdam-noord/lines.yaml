# The four lines. Inward is towards the station; each is turned by the post that normally receives on it.
post: T

elements:
  stelknop 80: {label: richting b, purpose: direction, group: Gouda, about: {en: direction of line b; reversed is towards Gouda, nl: rijrichting spoor b; omgelegd is naar Gouda}}
  stelknop 1: {label: richting e, purpose: direction, group: Rotterdam, about: {en: direction of line e; reversed is towards Rotterdam, nl: rijrichting spoor e; omgelegd is naar Rotterdam}}
  lampje rijrichting-b-wit: {label: rijrichting b, field: 80, group: Gouda, about: &changing {en: the direction is changing, nl: de rijrichting keert}}
  lampje rijrichting-e-wit: {label: rijrichting e, field: 1, group: Rotterdam, about: *changing}
  lampje rijrichting-b-rood: {label: rijrichting b, colour: red, field: 80, group: Gouda, about: &held {en: the direction is held, nl: de rijrichting ligt vast}}
  lampje rijrichting-e-rood: {label: rijrichting e, colour: red, field: 1, group: Rotterdam, about: *held}
  lampje pijl-a-naar-gd: {label: a naar Gd, at: ade 42.000, about: {en: line a runs towards Gouda, nl: spoor a rijdt naar Gouda}}
  lampje pijl-a-van-gd: {label: a van Gd, at: ade 42.800, about: {en: line a runs from Gouda, nl: spoor a rijdt van Gouda}}
  lampje pijl-f-naar-rtd: {label: f naar Rtd, at: bcf 54.300, about: {en: line f runs towards Rotterdam, nl: spoor f rijdt naar Rotterdam}}
  lampje pijl-f-van-rtd: {label: f van Rtd, at: bcf 53.300, about: {en: line f runs from Rotterdam, nl: spoor f rijdt van Rotterdam}}
  Gd schakelaar richting-a: {purpose: direction, group: a, about: &inward {en: reversed is towards the station, nl: omgelegd is naar het station}}
  Rtd schakelaar richting-f: {purpose: direction, group: f, about: *inward}
  Gd lampje tegenrichting-a: {colour: red, group: a, about: &opposed {en: the station holds this line, nl: het station heeft dit spoor}}
  Gd lampje tegenrichting-b: {colour: red, group: b, about: *opposed}
  Rtd lampje tegenrichting-e: {colour: red, group: e, about: *opposed}
  Rtd lampje tegenrichting-f: {colour: red, group: f, about: *opposed}

shows:
  lampje rijrichting-b-wit lit: motor richting-b moving
  lampje rijrichting-e-wit lit: motor richting-e moving
  lampje rijrichting-b-rood lit: b-held
  lampje rijrichting-e-rood lit: e-held
  lampje pijl-a-naar-gd lit: a-outward
  lampje pijl-a-van-gd lit: a-inward
  lampje pijl-f-naar-rtd lit: f-outward
  lampje pijl-f-van-rtd lit: f-inward
  Gd lampje tegenrichting-a lit: a-outward and (a-held or stelknop 55 L)
  Gd lampje tegenrichting-b lit: stelknop 80 reversed
  Rtd lampje tegenrichting-e lit: stelknop 1 reversed
  Rtd lampje tegenrichting-f lit: f-outward and (f-held or stelknop 54 L)

apparatus:
  - {kind: neighbour-signals, signals: replaced-signal, post: Gd, line: a, suffix: -a}
  - {kind: neighbour-signals, signals: replaced-signal, post: Gd, line: b, suffix: -b}
  - {kind: neighbour-signals, signals: replaced-signal, post: Rtd, line: e, suffix: -e}
  - {kind: neighbour-signals, signals: replaced-signal, post: Rtd, line: f, suffix: -f}

  - kind: automatic-signal
    each:
      756: {protects: [a2, a3], while: a-outward}
      Pb: {protects: [b1], while: b-inward}
      Pe: {protects: [e1], while: e-inward}
      188: {protects: [f2], while: f-outward}

  - kind: direction-switch
    each:
      a:
        {post: Gd, far: T, control: schakelaar richting-a, normal: outward, reversed: inward, held: {any: [
          "any sectie a1,a2,a3 occupied", handel uitrij-a reversed, T stelknop 76 L and schakelaar richting-a normal]}}
      b:
        {far: Gd, control: stelknop 80, normal: inward, reversed: outward, held: {any: [
          "any sectie b1,b2 occupied", Gd handel uitrij-b reversed, stelknop 75 reversed, sectie w1A occupied and stelknop 80 reversed]}}
      e:
        {far: Rtd, control: stelknop 1, normal: inward, reversed: outward, held: {any: [
          "any sectie e1,e2 occupied", Rtd handel uitrij-e reversed, stelknop 16 R]}}
      f:
        {post: Rtd, far: T, control: schakelaar richting-f, normal: outward, reversed: inward, held: {any: [
          "any sectie f1,f2 occupied", handel uitrij-f reversed, "(any T stelknop 15,16L reversed) and schakelaar richting-f normal"]}}

rules:
  - when: set Gd handel uitrij-a reversed
    needs: [a-inward, "sectie a1,a2,a3 clear"]
    because: &exit {en: the line must run towards the station and its first block be clear, nl: het spoor moet naar het station rijden en het eerste blok moet vrij zijn}
  - {when: set Gd handel uitrij-b reversed, needs: [b-inward, sectie b2 clear], because: *exit}
  - {when: set Rtd handel uitrij-e reversed, needs: [e-inward, sectie e2 clear], because: *exit}
  - {when: set Rtd handel uitrij-f reversed, needs: [f-inward, "sectie f1,f2 clear"], because: *exit}
