format: 1
title: {en: The route stays locked, nl: De rijweg komt niet vrij}
about:
  en: A train leaves for Boxtel, and the detection that should release its route has failed. The timetable is invented.
  nl: >-
    Er vertrekt een trein naar Boxtel, en de detectie die zijn rijweg moet vrijmaken, is gestoord. De dienstregeling is
    verzonnen.
stations: [best]
start: "16:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3610,stopping,120,,16:00:01,I,,16:02,Btl
faults:
  - {at: "16:00:01", fault: las voorbij-1A, minutes: 20}
lesson:
  post: T
  stage: failures
  goal:
    en: Send 3610 to Boxtel, and release its route by hand once that is safe.
    nl: Laat 3610 naar Boxtel vertrekken, en maak zijn rijweg met de hand vrij zodra dat veilig is.
  before:
    - title: {en: This time the lock has stuck, nl: Nu hangt de sper echt}
      text:
        en: >-
          Window S should turn white when the last axle is past points 1A. Follow the train on the diagram. Only if all of
          it is well beyond them, and S is still blue, is this a failure and a case for the seal.
        nl: >-
          Venster S hoort wit te worden als de laatste as wissel 1A voorbij is. Volg de trein op het sporenplan. Pas als hij
          daar helemaal en ruim voorbij is, en S blauw blijft, is het een storing en mag het zegel eraf.
      show: [sper 3, wissel 1A, knop nood-n-btl]
  after:
    - ask: failure
