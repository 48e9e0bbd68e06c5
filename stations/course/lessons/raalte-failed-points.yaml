format: 1
title: {en: Frozen points, nl: Een vastgevroren wissel}
about:
  en: Points 1 have frozen, just as a train from Heino is due on track II. The timetable is invented.
  nl: Wissel 1 is vastgevroren, net nu er een trein van Heino naar spoor II moet. De dienstregeling is verzonnen.
stations: [raalte]
start: "07:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7909,stopping,90,Hno,07:00:01,II,07:06,,
faults:
  - {at: "07:00:01", fault: wissel 1, minutes: 12}
lesson:
  post: T
  stage: failures
  goal:
    en: Bring train 7909 in, without forcing anything.
    nl: Neem trein 7909 binnen, zonder iets te forceren.
  before:
    - title: {en: Points that will not move, nl: Een wissel dat niet omgaat}
      text:
        en: >-
          No seal or order moves a blade. You have two choices. Use a track that the points lead to as they lie, or keep the
          train at the signal until they are mended. A delay that a failure causes is not your fault.
        nl: >-
          Geen zegel of lastgeving krijgt een wisseltong in beweging. U kunt twee dingen doen. Neem een spoor waar het
          wissel nu naartoe ligt, of houd de trein voor het sein tot het hersteld is. Vertraging door een storing wordt u
          niet aangerekend.
      show: [wissel 1, handel 1]
  steps:
    - when: venster 20 free and wissel 1 faulty
      do: set handel 1 reversed
      refused: true
      say:
        en: The train has left Heino. Try to lay points 1 for track II.
        nl: De trein is uit Heino vertrokken. Probeer wissel 1 naar spoor II te leggen.
      then:
        - title: {en: Track I is empty, nl: Spoor I is vrij}
          text:
            en: >-
              The points have stuck lying for track I. That track is empty and long enough, so the train need not wait. The
              timetable gives way to what is possible and safe.
            nl: >-
              Het wissel zit vast in de stand voor spoor I. Dat spoor is vrij en lang genoeg, dus de trein hoeft niet te
              wachten. De dienstregeling wijkt voor wat kan en veilig is.
          show: [krukje 20]
    - when: venster 20 free and wissel 1 faulty
      do: set krukje 20 reversed
      say: {en: Lock the route onto track I instead., nl: Leg dan de rijweg naar spoor I vast.}
  after:
    - ask: failure
