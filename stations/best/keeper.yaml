# The keeper of the crossing at km 48.677. He consents to each train on the Boxtel side, and is only
# warned of trains from Eindhoven.
post: Ovw

elements:
  bomen 1-2: {label: Slagbomen 1 en 2, about: {en: the barriers, nl: de overwegbomen}}
  knop medewerking-v-btl: {label: Medewerk. post T (v. Btl), group: v. Btl, about: {en: consents to arrivals from Boxtel, nl: geeft medewerking voor aankomst van Boxtel}}
  knop medewerking-n-btl: {label: Medewerk. post T n. Btl, group: n. Btl, about: {en: consents to one departure to Boxtel, nl: geeft medewerking voor één vertrek naar Boxtel}}
  venstertje medewerking-v-btl: {label: Medewerk. v. Btl geg., group: v. Btl, about: &given {en: "when white, consent given", nl: "bij wit: medewerking gegeven"}}
  venstertje medewerking-n-btl: {label: Medewerk. n. Btl geg., group: n. Btl, about: *given}
  schel v-btl: {label: v. Btl, group: v. Btl, about: &announced {en: a train from Boxtel is announced, nl: er is een trein van Boxtel aangekondigd}}
  schel n-btl: {label: n. Btl, group: n. Btl, about: {en: the dispatcher asks for consent, nl: de treindienstleider vraagt medewerking}}
  schel v-ehv-of-n-btl-v-sp-i: {label: v. Ehv of n. Btl v. sp I, group: v. Ehv, about: {en: a warning only, nl: alleen een waarschuwing}}
  lampje v-btl: {label: v. Btl, colour: red, group: v. Btl, about: *announced}
  lampje sp-i-v-ehv-of-n-btl: {label: sp I v. Ehv of n. Btl, colour: red, group: v. Ehv, about: {en: a train is signalled onto or from track I, nl: er is een rijweg naar of van spoor I}}
  lampje sp-ii-3-v-ehv: {label: sp II-3 v. Ehv, colour: red, group: v. Ehv, about: {en: a train from Eindhoven is signalled onto II or 3, nl: er is een rijweg van Eindhoven op II of 3}}

flags:
  consent-from-btl: {while: sectie v-btl occupied}
  consent-asked:
  consent-to-btl:

shows:
  schel v-btl ringing: sectie v-btl occupied
  lampje v-btl lit: sectie v-btl occupied
  schel n-btl ringing: consent-asked
  venstertje medewerking-v-btl white: consent-from-btl
  venstertje medewerking-n-btl white: consent-to-btl
  lampje sp-i-v-ehv-of-n-btl lit: T stelknop 12 L or T venstertje n-btl-v-sp-i white
  lampje sp-ii-3-v-ehv lit: any T stelknop 12R,13 reversed
  schel v-ehv-of-n-btl-v-sp-i ringing: any lampje sp-i-v-ehv-of-n-btl,sp-ii-3-v-ehv lit

rules:
  - when: press knop medewerking-v-btl
    needs: schel v-btl ringing
    because: {en: consent is for a train that has been announced, nl: medewerking geldt een aangekondigde trein}
    source: reconstructed
  - when: press knop medewerking-v-btl
    if: not consent-from-btl
    do: raise consent-from-btl
    send: {to: T, meaning: consent-given, line: Btl}

  - when: press T knop n-btl
    if: not consent-to-btl
    do: raise consent-asked
    send: {to: Ovw, meaning: consent-asked, line: Btl}
  - when: press knop medewerking-n-btl
    if: not consent-to-btl
    needs: schel n-btl ringing
    because: {en: the dispatcher has not asked for consent, nl: de treindienstleider heeft geen medewerking gevraagd}
    source: reconstructed
    do: [raise consent-to-btl, drop consent-asked]
    send: {to: T, meaning: consent-given, line: Btl}
  - {when: head wissel 1A west, do: drop consent-to-btl}
  - when: press T knop nood-n-btl
    if: consent-asked or consent-to-btl
    do: [drop consent-asked, drop consent-to-btl]
    send: {to: Ovw, meaning: consent-cancelled, line: Btl}

  - when: set bomen 1-2 open
    held-by: any venstertje medewerking-v-btl,medewerking-n-btl white
    because: {en: consent holds the barriers until its train has passed, nl: de medewerking houdt de bomen vast tot de trein voorbij is}
