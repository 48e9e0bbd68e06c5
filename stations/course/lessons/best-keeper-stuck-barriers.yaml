format: 1
title: {en: The barriers stick, nl: De bomen weigeren}
about:
  en: The winch has jammed with the road open, and a train is coming from Boxtel. The timetable is invented.
  nl: Het windwerk is vastgelopen met de bomen open, en er komt een trein van Boxtel. De dienstregeling is verzonnen.
stations: [best]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3627,stopping,120,Btl,12:00:01,II,12:05,,
faults:
  - {at: "12:00:01", fault: overweg 48.677, minutes: 6}
lesson:
  post: Ovw
  stage: failures
  goal:
    en: See what protects the road when you cannot, and pass the train after the repair.
    nl: Zie wat de weg beschermt als u het niet kunt, en laat de trein na het herstel passeren.
  before:
    - title: {en: The signal checks the barriers too, nl: Het sein controleert ook de bomen}
      text:
        en: >-
          Your consent is not enough for the dispatcher's signal. It also needs a contact that closes only when the barriers
          are really down. While they stick, the train waits at signal 2 and the road is safe. A fitter is on the way.
        nl: >-
          Uw medewerking is voor het sein van de treindienstleider niet genoeg. Het heeft ook een contact nodig dat pas
          sluit als de bomen echt dicht zijn. Zolang ze weigeren, wacht de trein voor sein 2 en is de weg veilig. De monteur
          is onderweg.
      show: [bomen 1-2, sein 2]
  after:
    - ask: stopping-distance
