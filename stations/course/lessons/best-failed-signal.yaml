format: 1
title: {en: The entry signal stays red, nl: Het inrijsein blijft rood}
about:
  en: Signal 16 has failed, and a train from Eindhoven is coming up to it. The timetable is invented.
  nl: Sein 16 is gestoord, en er nadert een trein van Eindhoven. De dienstregeling is verzonnen.
stations: [best]
start: "15:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3608,stopping,120,Ehv,15:00:01,I,15:06,,
faults:
  - {at: "15:00:01", fault: sein 16, minutes: 30}
lesson:
  post: T
  stage: failures
  goal:
    en: Bring train 3608 in on track I, past a signal that stays at stop.
    nl: Neem trein 3608 binnen op spoor I, langs een sein dat op stop blijft.
  before:
    - idea: written-order
      text:
        en: >-
          The form is under Order on the desk. As we have reconstructed this frame, a train that passes a signal at stop
          does not release its route. You do that with the emergency button, once the train is in.
        nl: >-
          Het formulier staat onder Lastgeving op de lessenaar. Zoals wij dit toestel hebben gereconstrueerd, maakt een
          trein die door stoptonend sein rijdt zijn rijweg niet vrij. Dat doet u met de noodknop, als de trein binnen is.
      show: [sein 16, knop nood-v-ehv]
  after:
    - ask: written-order
