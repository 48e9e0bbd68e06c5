format: 1
title: {en: Two signals that stay at stop, nl: Twee seinen die op stop blijven}
about:
  en: >-
    A thunderstorm has damaged entry signal D2 and exit signal 737. Both stand before your level crossing. The timetable
    is invented.
  nl: >-
    Een onweer heeft inrijsein D2 en uitrijsein 737 beschadigd. Beide staan vóór uw overweg. De dienstregeling is
    verzonnen.
stations: [barneveld]
start: "07:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3632,stopping,120,Sto,07:00:01,2,07:08,07:11,a
  3633,stopping,120,b,07:11,1,07:18,07:21,Sto
faults:
  - {at: "07:00", fault: sein D2, minutes: 12}
  - {at: "07:12", fault: sein 737, minutes: 14}
lesson:
  post: T
  stage: failures
  goal:
    en: Get a train past each failed signal, with the barriers down and bolted.
    nl: Help een trein langs elk gestoord sein, met de bomen dicht en gegrendeld.
  before:
    - title: {en: The order comes last, nl: De lastgeving komt het laatst}
      text:
        en: >-
          An order would let the driver onto an open crossing just as readily. So work every control as if the signal
          were sound: the slide then proves that the barriers are bolted. Only when the signal still stays at stop do
          you write the order, on the desk.
        nl: >-
          Met een lastgeving rijdt de machinist net zo goed een open overweg op. Bedien daarom alles alsof het sein
          werkt: de trekker bewijst dan dat de bomen gegrendeld zijn. Pas als het sein toch op stop blijft, schrijft u
          op de lessenaar de lastgeving.
      show: [sein D2, sein 737, handel 3]
  after:
    - ask: written-order
