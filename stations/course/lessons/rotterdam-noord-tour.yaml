format: 1
title: {en: A look round Rotterdam Noord, nl: Rondleiding in Rotterdam Noord}
about:
  en: >-
    You are the dispatcher of a goods yard beside the main line from Gouda to Rotterdam. No trains run yet. The layout
    and the locking are reconstructed.
  nl: >-
    U bent treindienstleider op een goederenemplacement aan de hoofdlijn van Gouda naar Rotterdam. Er rijden nog geen
    treinen. Het sporenplan en de sluitingen zijn gereconstrueerd.
stations: [rotterdam-noord]
start: "08:50"
lesson:
  post: T
  stage: tour
  goal:
    en: Set a route into the yard with a selector, and cancel it again.
    nl: Stel met een keuzeknop een rijweg naar het emplacement in, en herroep hem weer.
  before:
    - title: {en: Letters and numbers, nl: Letters en cijfers}
      text:
        en: >-
          The main tracks have letters. From Gouda, on the left, trains run by b, c and f. From Rotterdam they run by e,
          d and a. Goods trains use the numbered tracks. Track 1 is the link from line b into the yard.
        nl: >-
          De hoofdsporen hebben letters. Van Gouda, links, rijden treinen over b, c en f. Van Rotterdam rijden ze over
          e, d en a. Goederentreinen gebruiken de genummerde sporen. Spoor 1 is de verbinding van spoor b naar het
          emplacement.
      area: diagram
    - title: {en: The illuminated diagram, nl: Het tableau}
      text:
        en: >-
          You cannot see most of this yard from the box. A white lamp in the track lights while that section is
          occupied. A yellow lamp, with the buzzer, announces a train some kilometres away.
        nl: >-
          Het grootste deel van dit emplacement ziet u vanuit de post niet. Een wit lampje in het spoor brandt zolang
          die sectie bezet is. Een geel lampje kondigt, met de zoemer, een trein op enkele kilometers aan.
      show: [lampje sp-c, lampje sp-d, lampje sp-3, lampje sp-4, lampje van-gouda-rs, lampje van-rotterdam-rs]
    - title: {en: The colours of the knobs, nl: De kleuren van de knoppen}
      text:
        en: >-
          Blue knobs throw points, red ones work signals, green ones select a track, and yellow ones set the direction
          of a line. Go by the plates, since knob 29 does not work points 29. “e | f ›” on a red knob means left for a
          train from e, and right for one from f.
        nl: >-
          Blauwe knoppen leggen wissels om, rode bedienen seinen, groene kiezen een spoor en gele keren de rijrichting.
          Ga op de plaatjes af, want knop 29 bedient niet wissel 29. “e | f ›” op een rode knop betekent links voor een
          trein van e, en rechts voor een van f.
      show: [stelknop 60, stelknop 23, stelknop 21]
  steps:
    - do: set stelknop 60 reversed
      say:
        en: Watch points 31A and 31B, and lay them from line e towards track 4.
        nl: Let op de wissels 31A en 31B, en leg ze van spoor e naar spoor 4.
    - do: set stelknop 23 L45
      refused: true
      say:
        en: The points lie right. Try to lock the route.
        nl: De wissels liggen goed. Probeer de rijweg vast te leggen.
      then:
        - idea: selector
          text:
            en: The selectors of knob 23 are 20, onto d or 3, and 21, onto 4.
            nl: Bij knop 23 horen 20, naar d of 3, en 21, naar 4.
          show: [stelknop 20, stelknop 21]
    - do: set stelknop 21 L
      say: {en: Say that you mean track 4., nl: Geef aan dat u spoor 4 bedoelt.}
    - do: set stelknop 23 L45
      say:
        en: Now lock the route, and see window S turn blue and K white.
        nl: Leg nu de rijweg vast, en zie venster S blauw worden en K wit.
    - do: set stelknop 23 L90
      say: {en: "K is white, so you may clear signal 64.", nl: "K is wit, dus sein 64 mag op veilig."}
    - do: set stelknop 23 L45
      say: {en: No train is coming. Put the signal back to stop., nl: Er komt geen trein. Zet het sein terug op stop.}
    - do: set stelknop 23 normal
      refused: true
      say: {en: Try to give up the route too., nl: Probeer ook de rijweg op te heffen.}
      then:
        - title: {en: Look before you turn to 45°, nl: Kijk voordat u naar 45° draait}
          text:
            en: >-
              From 45° on, only a train releases the route. Without one it takes the sealed emergency button, and that
              works even with a train bearing down. So check the points and the selector before you touch a red knob.
            nl: >-
              Vanaf 45° maakt alleen een trein de rijweg vrij. Zonder trein moet de verzegelde noodknop eraan te pas
              komen, en die werkt ook als er een trein aankomt. Controleer dus wissels en keuzeknop voordat u een rode
              knop aanraakt.
          show: [sper 23, knop nood-23]
    - do: unseal knop nood-23
      say: {en: "Line e is empty, so it is safe to cancel.", nl: "Spoor e is leeg, dus herroepen kan geen kwaad."}
    - do: press knop nood-23
      say: {en: Release the route., nl: Maak de rijweg vrij.}
    - do: set stelknop 23 normal
      say:
        en: The bell rings whenever a released route waits for its knob.
        nl: De schel gaat zolang een vrijgekomen rijweg op zijn knop wacht.
    - do: set stelknop 21 normal
      say: {en: Now the selector is free., nl: Nu is de keuzeknop vrij.}
    - do: set stelknop 60 normal
      say:
        en: Last, lay the points for the main line again.
        nl: Leg ten slotte de wissels weer voor het hoofdspoor.
  after:
    - ask: selector
