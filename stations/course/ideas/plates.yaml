# What the words on the plates stand for. Letter case does not count, and the longest word that fits
# is taken.
format: 1

abbreviations:
  # Signs.
  "›":
    en: "from what stands before it, to what stands after it"
    nl: "van wat ervoor staat, naar wat erachter staat"
  "|":
    en: "turn left for the first, right for the second"
    nl: "links voor het eerste, rechts voor het tweede"
  "(":
    en: a signal in brackets clears with it only if its other conditions are met
    nl: een sein tussen haakjes komt alleen mee als aan zijn andere voorwaarden is voldaan
  # Small words.
  v.: {en: from, nl: van}
  van: {en: from, nl: van}
  n.: {en: to, nl: naar}
  naar: {en: to, nl: naar}
  op: {en: onto, nl: op}
  of: {en: or, nl: of}
  en: {en: and, nl: en}
  # Track.
  sp: {en: track, nl: spoor}
  H.sp: {en: main track, nl: hoofdspoor}
  hoofd: {en: main track, nl: hoofdspoor}
  M.sp: {en: middle track, nl: middenspoor}
  Midd.sp: {en: middle track, nl: middenspoor}
  midden: {en: middle track, nl: middenspoor}
  LS: {en: left-hand track, nl: linkerspoor}
  RS: {en: right-hand track, nl: rechterspoor}
  wl.: {en: points, nl: wissel}
  wissel: {en: points, nl: wissel}
  wisselstr.: {en: route lock, nl: wisselstraat}
  gr.: {en: bolt, nl: grendel}
  grendel: {en: bolt, nl: grendel}
  H.: {en: hand-worked points, nl: handwissel}
  H.Br.: {en: probably the lock of a bridge, nl: vermoedelijk een bruggrendel}
  St: {en: derailer, nl: stopontspoorblok}
  vrij: {en: clear, nl: vrij}
  # Signals and trains.
  sein: {en: signal, nl: sein}
  seinen: {en: signals, nl: seinen}
  inrij: {en: entry signal, nl: inrijsein}
  uitrij: {en: exit signal, nl: uitrijsein}
  rijden op zicht: {en: driving on sight, nl: rijden op zicht}
  codegever: {en: flasher, nl: codegever}
  tr.: {en: train, nl: trein}
  tr: {en: train, nl: trein}
  vertr.: {en: departure, nl: vertrek}
  rang.: {en: shunting, nl: rangeren}
  akd: {en: announcement, nl: aankondiging}
  aank.: {en: arrival, nl: aankomst}
  richting: {en: direction of traffic, nl: rijrichting}
  rijrichting: {en: direction of traffic, nl: rijrichting}
  tegenrichting: {en: opposite direction, nl: tegenrichting}
  rijweg: {en: route, nl: rijweg}
  Bv: {en: the distant signals of signal B, nl: de voorseinen van sein B}
  # Block.
  blok:
    en: "block: the line as far as the next post or signal"
    nl: "blok: de baan tot de volgende post of het volgende sein"
  Enkelsp.: {en: single line, nl: enkelspoor}
  enkelspoor: {en: single line, nl: enkelspoor}
  Voorbijg.: {en: passage of a train, nl: voorbijgang}
  voorbijgang: {en: passage of a train, nl: voorbijgang}
  Ontbl.: {en: release, nl: ontblokken}
  ontblok: {en: release, nl: ontblokken}
  sper: {en: lock that a train lifts, nl: sper}
  # Crossings.
  overweg: {en: level crossing, nl: overweg}
  ov.: {en: level crossing, nl: overweg}
  overw.: {en: level crossing, nl: overweg}
  ovb: {en: barriers, nl: overwegbomen}
  slb: {en: barriers, nl: slagbomen}
  slagbomen: {en: barriers, nl: slagbomen}
  gesl.: {en: closed, nl: gesloten}
  gesloten: {en: closed, nl: gesloten}
  geop.: {en: opened, nl: geopend}
  medew.: {en: consent, nl: medewerking}
  medewerk.: {en: consent, nl: medewerking}
  geg.: {en: given, nl: gegeven}
  # The box.
  post: post
  post T: {en: "the dispatcher's post", nl: de post van de treindienstleider}
  trekker: {en: slide, nl: trekker}
  sperm.: {en: lock magnet, nl: spermagneet}
  Contr.lamp: {en: check lamp, nl: controlelamp}
  nood: {en: emergency release, nl: noodknop}
  noodknop: {en: emergency button, nl: noodknop}
  uitsch.: {en: switching out, nl: uitschakelen}
  In of uitschak.: {en: switching in or out, nl: in- of uitschakelen}
  zoemer: {en: buzzer, nl: zoemer}
  verlichting: {en: lighting, nl: verlichting}
  seinverlichting: {en: lighting of the signals, nl: seinverlichting}
  tableau: {en: illuminated diagram, nl: tableau}
  # Places that have no post of their own in the trainer. A post's short name is spelt out by its title.
  Btl: Boxtel
  Ehv: Eindhoven
  Hlba: {en: Hillegersberg junction, nl: Hillegersberg aansluiting}
  Ut: Utrecht
