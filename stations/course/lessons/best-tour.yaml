format: 1
title: {en: A look round Best, nl: Rondleiding in Best}
about:
  en: >-
    You are the dispatcher at Best, on the double line between Boxtel and Eindhoven. No trains run yet. The layout is
    reconstructed, and so is your own crossing.
  nl: >-
    U bent treindienstleider in Best, aan het dubbelspoor tussen Boxtel en Eindhoven. Er rijden nog geen treinen. Het
    sporenplan is gereconstrueerd, en uw eigen overweg ook.
stations: [best]
start: "08:50"
lesson:
  post: T
  stage: tour
  goal:
    en: Clear a signal with the knobs, and find out what holds it back.
    nl: Zet met de knoppen een sein op veilig, en ontdek wat het tegenhoudt.
  before:
    - title:
        en: Two tracks, two crossings
        nl: Twee sporen, twee overwegen
      text:
        en: >-
          Trains keep right. Track II is for those to Eindhoven, track I for those to Boxtel, and on track 3 a train can
          wait. You work the crossing on the right. The one on the left has its own keeper.
        nl: >-
          Treinen rijden rechts. Spoor II is voor de richting Eindhoven, spoor I voor de richting Boxtel, en op spoor 3 kan
          een trein wachten. De rechter overweg bedient u zelf. De linker heeft een eigen wachter.
      show: [overweg]
    - idea: power-frame
      text:
        en: >-
          A knob's number is only its place in the row. Its plate says what it works. Click the side to which it is to turn.
        nl: >-
          Het nummer van een knop is alleen zijn plaats in de rij. Op het plaatje staat wat hij bedient. Klik aan de kant
          waar hij heen moet.
      show: [stelknop]
  steps:
    - do: set stelknop 9 reversed
      say:
        en: Watch points 13A and 13B on the diagram. One knob lays them both, from Eindhoven to track II.
        nl: Let op de wissels 13A en 13B op het sporenplan. Eén knop legt ze allebei om, van Eindhoven naar spoor II.
    - do: set stelknop 12 R45
      refused: true
      say:
        en: Try to lock the route from Eindhoven onto track II.
        nl: Probeer de rijweg van Eindhoven naar spoor II vast te leggen.
      then:
        - title: {en: The road is still open, nl: De overweg is nog open}
          text:
            en: >-
              This route runs over your crossing. Knobs 15 and 16 each lower one barrier, and the route needs them both,
              just as it needs its points.
            nl: >-
              Deze rijweg loopt over uw overweg. De knoppen 15 en 16 sluiten elk één boom, en de rijweg heeft ze allebei
              nodig, net als zijn wissels.
          show: [stelknop 15, stelknop 16, overweg 49.400]
    - do: set stelknop 15 reversed
      say: {en: Lower the first barrier., nl: Sluit de eerste boom.}
    - do: set stelknop 16 reversed
      say: {en: Lower the second barrier., nl: Sluit de tweede boom.}
    - do: set stelknop 12 R45
      say: {en: Now the first notch locks the route., nl: Nu legt de eerste stand de rijweg vast.}
      then:
        - title: {en: K and S, nl: K en S}
          text:
            en: >-
              K, the current window, turns white once the barriers are really down and the points are home. It says that you
              may clear the signal. S, the lock window, has turned blue. It says that the route is locked until a train has
              run over it.
            nl: >-
              K, het koppelstroomvenster, wordt wit zodra de bomen echt dicht zijn en de wissels aanliggen. Dan mag het sein
              op veilig. S, het spervenster, is blauw geworden. De rijweg ligt dus vast tot er een trein overheen is
              gereden.
          show: [koppelstroom 12, sper 12]
    - do: set stelknop 12 R90
      say: {en: K is white. The second notch clears signal 16., nl: K is wit. De tweede stand zet sein 16 op veilig.}
    - do: set stelknop 12 R45
      say:
        en: No train is coming, so take the signal back.
        nl: Er komt geen trein, dus neem het sein terug.
    - do: set stelknop 12 normal
      refused: true
      say: {en: Try to give up the route too., nl: Probeer ook de rijweg op te heffen.}
      then:
        - idea: sealed-release
          title:
            en: Without a train it stays locked
            nl: Zonder trein komt hij niet vrij
          text:
            en: This time you know that there is no train. From now on, lock a route only when you are sure of it.
            nl: Nu weet u dat er geen trein is. Leg een rijweg voortaan pas vast als u er zeker van bent.
          show: [sper 12, knop nood-v-ehv]
    - do: unseal knop nood-v-ehv
      say: {en: Only the emergency button can free this route., nl: Alleen de noodknop kan deze rijweg nog vrijmaken.}
    - do: press knop nood-v-ehv
      say: {en: Watch S turn white., nl: Kijk hoe S wit wordt.}
    - do: set stelknop 12 normal
      say: {en: Now the route can be given up., nl: Nu kan de rijweg worden opgeheven.}
    - do: set stelknop 15 normal
      say: {en: The cars have waited long enough., nl: De auto's hebben lang genoeg gewacht.}
    - do: set stelknop 16 normal
      say: {en: Raise the other barrier too., nl: Open ook de andere boom.}
    - do: set stelknop 9 normal
      say: {en: Lay the points normal again., nl: Leg de wissels weer normaal.}
  after:
    - ask: power-frame
