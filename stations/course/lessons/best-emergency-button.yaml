format: 1
title: {en: What the seal is for, nl: Waar het zegel voor is}
about:
  en: >-
    A long goods train crawls in from Eindhoven. You will lose patience, on purpose, and that is not held against you. The
    timetable is invented.
  nl: >-
    Een lange goederentrein kruipt binnen van Eindhoven. U verliest met opzet uw geduld, en dat telt niet als fout. De
    dienstregeling is verzonnen.
stations: [best]
start: "11:30"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  45002,goods,420,20,Ehv,11:30:01,I,11:49,,
lesson:
  post: T
  stage: experiment
  goal:
    en: Find out what happens if you take a sound lock for a broken one.
    nl: Ontdek wat er gebeurt als u een sper die zijn werk doet voor gestoord aanziet.
  before:
    - idea: failure
      text: {en: First bring the train in as usual., nl: Neem de trein eerst gewoon binnen.}
      show: [sper 12]
  steps:
    - when: sectie w13B occupied and stelknop 12 L45
      do: set stelknop 12 normal
      refused: true
      say:
        en: The engine is over the crossing, and the queue of cars is growing. Try to give up the route.
        nl: De locomotief is de overweg over, en de rij auto's groeit. Probeer de rijweg op te heffen.
    - when: sectie w13B occupied and stelknop 12 L45
      do: unseal knop nood-v-ehv
      say:
        en: S stays blue. Suppose that it has stuck, and break the seal without looking outside.
        nl: S blijft blauw. Neem aan dat de sper hangt, en verbreek het zegel zonder naar buiten te kijken.
    - when: sectie w13B occupied and knop nood-v-ehv unsealed
      do: press knop nood-v-ehv
      say: {en: Release the route by hand., nl: Maak de rijweg met de hand vrij.}
    - when: sectie w13B occupied and sper 12 white
      do: set stelknop 12 normal
      say: {en: Now the knob does go back., nl: Nu gaat de knop wel terug.}
    - when: sectie w13B occupied and stelknop 12 normal
      do: set stelknop 15 normal
      say: {en: Let the cars through., nl: Laat de auto's door.}
      then:
        - title:
            en: The road is open, and the train is on it
            nl: De weg is open, en de trein rijdt er nog
          text:
            en: >-
              In the dark, the first car would drive into the side of a wagon. The lock had not failed. It was waiting for
              the last axle, and the emergency button does not ask where that is.
            nl: >-
              In het donker rijdt de eerste auto zo tegen een wagen aan. De sper was niet gestoord. Hij wachtte op de
              laatste as, en de noodknop vraagt niet waar die is.
          show: [overweg 49.400, knop nood-v-ehv]
  after:
    - ask: sealed-release
