# Lines a and b have automatic block. Either can be used both ways, and is claimed for each train.
post: T

elements:
  knop vertr-n-amf-sp-a: {label: vertr. n. Amf sp a, purpose: direction, field: 21, group: Amersfoort, about: {en: takes line a, nl: neemt spoor a}}
  knop nood-1: {label: noodknop 1, purpose: emergency, field: 21, group: Amersfoort, about: {en: gives line a up again, nl: geeft spoor a weer vrij}}
  schakelaar vertr-n-amf-sp-b: {label: vertr. n. Amf sp b, purpose: direction, field: 20, group: Amersfoort, about: {en: takes line b, nl: neemt spoor b}}
  lampje vertr-n-amf-sp-b: {label: vertr. n. Amf sp b, field: 20, group: Amersfoort, about: {en: the direction is changing, nl: de rijrichting keert}}
  lampje tr-n-amf-sp-a: &amf-holds-a {label: tr. n. Amf sp a, colour: red, group: Amersfoort, about: {en: Amersfoort holds line a, nl: Amersfoort heeft spoor a}}
  lampje tr-n-amf-sp-b: {label: tr. n. Amf sp b, colour: red, group: Amersfoort, about: {en: Amersfoort holds line b, nl: Amersfoort heeft spoor b}}
  lampje blok-n-amf-sp-a: &block-a {label: blok n. Amf sp a, group: Amersfoort, about: {en: the first block of line a is clear, nl: het eerste blok van spoor a is vrij}}
  lampje blok-n-amf-sp-b: {label: blok n. Amf sp b, group: Amersfoort, about: {en: the first block of line b is clear, nl: het eerste blok van spoor b is vrij}}
  lampje akd-tr-v-amf-sp-b: {label: akd. tr. v. Amf sp b, colour: yellow, group: Amersfoort, about: &announced {en: a train is announced on line b, nl: er is een trein op spoor b aangekondigd}}
  schel akd-tr-v-amf-sp-b: {label: akd. tr. v. Amf sp b, group: Amersfoort, about: *announced}
  I lampje tr-n-amf-sp-a: *amf-holds-a
  I lampje blok-n-amf-sp-a: *block-a
  Amf schakelaar richting-a: {purpose: direction, group: a, about: {en: takes line a for one train, nl: neemt spoor a voor één trein}}
  Amf lampje tegenrichting-a: {colour: red, group: a, about: {en: the station holds line a, nl: het station heeft spoor a}}
  Amf lampje tegenrichting-b: {colour: red, group: b, about: {en: the station holds line b, nl: het station heeft spoor b}}

motors:
  richting-b: {worked-by: schakelaar vertr-n-amf-sp-b, seconds: 3}

conditions:
  amf-holds-a: lampje tr-n-amf-sp-a lit

shows:
  lampje tr-n-amf-sp-a lit: Amf-took-a or sectie a-inbound occupied
  lampje tr-n-amf-sp-b lit: Amf-uitrij-b-cleared or sectie b-inbound occupied
  I lampje tr-n-amf-sp-a lit: amf-holds-a
  Amf lampje tegenrichting-a lit:
    any: [T-took-a, venster 21 blocked, I trekker 10 reversed, "any sectie a-leaving,a-outbound occupied"]
  Amf lampje tegenrichting-b lit:
    any: [T-took-b, venster 20 blocked, sectie b-outbound occupied]
  lampje vertr-n-amf-sp-b lit: schakelaar vertr-n-amf-sp-b reversed and motor richting-b moving
  lampje blok-n-amf-sp-a lit: sectie blok-a clear
  I lampje blok-n-amf-sp-a lit: sectie blok-a clear
  lampje blok-n-amf-sp-b lit: sectie blok-b clear
  lampje akd-tr-v-amf-sp-b lit: sectie b-announced occupied and venster 24 free
  schel akd-tr-v-amf-sp-b ringing: lampje akd-tr-v-amf-sp-b lit

apparatus:
  - {kind: neighbour-signals, post: Amf, line: a, suffix: -a, signals: replaced-signal}
  - {kind: neighbour-signals, post: Amf, line: b, suffix: -b, signals: replaced-signal}
  - {kind: automatic-signal, id: 738, protects: 738, while: not amf-holds-a}
  # The second condition is ours. Without it, one faulty section would make it seem that Barneveld has
  # taken line b, and 730 would clear towards a train that Amersfoort has already signalled.
  - {kind: automatic-signal, id: 730, protects: 730, while: Amf lampje tegenrichting-b lit and lampje tr-n-amf-sp-b dark}

  - kind: direction-claim
    each:
      T-took-a: {
        far: Amf, line: a, by: press knop vertr-n-amf-sp-a, given-up-by: press knop nood-1,
        opposed: lampje tr-n-amf-sp-a lit, while: venster 21 free}
      T-took-b: {
        far: Amf, line: b, by: set schakelaar vertr-n-amf-sp-b reversed, given-up-by: set schakelaar vertr-n-amf-sp-b normal,
        opposed: lampje tr-n-amf-sp-b lit, while: venster 20 free}
      Amf-took-a: {
        post: Amf, far: T, line: a, by: set schakelaar richting-a reversed, given-up-by: set schakelaar richting-a normal,
        opposed: lampje tegenrichting-a lit, while: schakelaar richting-a reversed}

locks:
  - while: Amf handel uitrij-a reversed
    holds: Amf schakelaar richting-a reversed
    because: {en: line a runs towards the station only while it is taken, nl: spoor a rijdt alleen naar het station zolang het genomen is}

rules:
  - when: press knop vertr-n-amf-sp-a
    needs: ["any trekker 17,21,22 reversed", venster 21 free]
    because: {en: line a is taken for a departure that has yet to be commanded, nl: spoor a wordt genomen voor een vertrek waarvoor nog opdracht moet volgen}
    source: reconstructed
  - when: press knop nood-1
    needs: [venster 21 free, T-took-a]
    because: {en: it gives up a line that is taken and not yet commanded, nl: hij geeft een genomen spoor vrij waarvoor nog geen opdracht is gegeven}
    source: reconstructed
  - when: set trekker 17,21,22 normal
    held-by: T-took-a
    because: {en: line a is taken; button “noodknop 1” gives it up, nl: spoor a is genomen; knop “noodknop 1” geeft het vrij}
    source: sheet 5
  - when: block venster 20
    needs: lampje vertr-n-amf-sp-b dark
    because: {en: the direction of line b is still changing, nl: de rijrichting van spoor b keert nog}
    source: reconstructed
  - when: set schakelaar vertr-n-amf-sp-b normal
    needs: venster 20 free
    because: {en: the command has not been given back, nl: de opdracht is niet teruggegeven}
    source: reconstructed

  - {when: head sein Amf-uitrij-a, do: drop Amf-took-a}
  - when: set Amf handel uitrij-a reversed
    needs: [sectie a-inbound clear, Amf-took-a]
    because: {en: "one train at a time, and each needs a fresh turn of switch “richting a”", nl: "één trein tegelijk, en voor elke moet schakelaar “richting a” opnieuw om"}
  - when: set Amf handel uitrij-b reversed
    needs: [Amf lampje tegenrichting-b dark, sectie b-inbound clear]
    because: {en: line b must be free of the station and of the last train, nl: spoor b moet vrij zijn van het station en van de vorige trein}
    send: {to: T, meaning: direction-taken, line: b}
