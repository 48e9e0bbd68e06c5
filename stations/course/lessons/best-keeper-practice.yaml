format: 1
title: {en: One train hides another, nl: Achter de ene trein de andere}
about:
  en: >-
    Three trains come, and two of them meet at your crossing. The coach keeps quiet unless you ask. The timetable is
    invented.
  nl: >-
    Er komen drie treinen, en twee ervan passeren elkaar op uw overweg. De coach zwijgt, tenzij u iets vraagt. De
    dienstregeling is verzonnen.
stations: [best]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3621,stopping,120,Btl,11:00:01,II,11:05,11:06,Ehv
  3624,stopping,120,Ehv,11:05,I,11:09,11:11,Btl
  513,through,240,Btl,11:09,II,,11:13,Ehv
lesson:
  post: Ovw
  stage: practice
  goal:
    en: Guard the crossing for three trains, and keep the road open in between.
    nl: Bewaak de overweg voor drie treinen, en houd de weg daartussen open.
  before:
    - title: {en: Each bell has its own button, nl: Elke schel heeft zijn eigen knop}
      text:
        en: >-
          Consent for one direction does not count for the other. If the second bell rings while the barriers are down,
          press its button too. Open only when both trains have gone.
        nl: >-
          Medewerking voor de ene richting geldt niet voor de andere. Gaat de tweede schel terwijl de bomen dicht zijn, druk
          dan ook op die knop. Open pas als beide treinen weg zijn.
      show: [knop]
