format: 1
chapters:
  - title:
      en: Raalte, your first signal box
      nl: Raalte, uw eerste seinhuis
    about:
      en: Levers, cranks and block windows on a single line. Start here.
      nl: Handels, krukjes en blokvensters aan enkelspoor. Begin hier.
    lessons:
      - raalte-tour
      - raalte-first-train
      - raalte-practice
      - raalte-other-way
      - raalte-head-on
      - raalte-too-soon
      - raalte-crossing
      - raalte-overtaking
      - raalte-turning-back
      - raalte-heino
      - raalte-nijverdal
      - raalte-failed-signal
      - raalte-failed-contact
      - raalte-failed-points
      - raalte-examination

  - title:
      en: Best, knobs on a main line
      nl: Best, knoppen aan de hoofdlijn
    about:
      en: An electric frame, a double line with automatic block, and a keeper to work with.
      nl: Een elektrisch toestel, dubbelspoor met automatisch blok, en een overwegwachter om mee samen te werken.
    lessons:
      - best-tour
      - best-first-train
      - best-practice
      - best-other-way
      - best-locks
      - best-occupied-track
      - best-emergency-button
      - best-overtaking
      - best-across-the-line
      - best-turning-back
      - best-failed-signal
      - best-failed-section
      - best-failed-contact
      - best-examination

  - title:
      en: Best, the crossing keeper
      nl: Best, de overwegwachter
    about:
      en: Two buttons and a pair of barriers. These lessons fit on a phone, and need none of the others.
      nl: Twee knoppen en een paar bomen. Deze lessen passen op een telefoon, en u kunt ze los van de andere doen.
    lessons:
      - best-keeper-first-train
      - best-keeper-long-train
      - best-keeper-practice
      - best-keeper-stuck-barriers
      - best-keeper-examination
  - title: {en: "Bilthoven, a double line", nl: "Bilthoven, dubbelspoor"}
    about:
      en: Block for one direction, a block signal, and a middle track for both.
      nl: Blok voor één richting, een bloksein, en een middenspoor voor beide richtingen.
    lessons:
      - bilthoven-tour
      - bilthoven-first-train
      - bilthoven-block-signal
      - bilthoven-practice
      - bilthoven-experiment
      - bilthoven-middle-track
      - bilthoven-turning-back
      - bilthoven-failures
      - bilthoven-examination
      - bilthoven-groenekan
      - bilthoven-den-dolder
  - title: {en: "Barneveld, in charge of a junction", nl: "Barneveld, treindienstleider op een splitsing"}
    about:
      en: Commands to a second box, three kinds of line, and the left track.
      nl: Opdrachten aan een tweede post, drie soorten baanvak, en het linkerspoor.
    lessons:
      - barneveld-tour
      - barneveld-first-train
      - barneveld-from-stroe
      - barneveld-practice
      - barneveld-experiment
      - barneveld-branch
      - barneveld-left-track
      - barneveld-goods
      - barneveld-failures
      - barneveld-examination
      - barneveld-stroe
      - barneveld-dorp
      - barneveld-amersfoort
  - title: {en: "Barneveld, the signalman of post I", nl: "Barneveld, wachter op post I"}
    about: {en: "The other end of the commands, and shunting.", nl: "De andere kant van de opdrachten, en rangeren."}
    lessons:
      - barneveld-post-i-tour
      - barneveld-post-i-first-train
      - barneveld-post-i-practice
      - barneveld-post-i-branch
      - barneveld-post-i-left-track
      - barneveld-post-i-experiment
      - barneveld-post-i-shunting
      - barneveld-post-i-failures
      - barneveld-post-i-examination
  - title: {en: "Rotterdam Noord, a goods yard", nl: "Rotterdam Noord, een goederenemplacement"}
    about:
      en: An illuminated diagram, selectors, and lines that run both ways.
      nl: Een tableau, keuzeknoppen, en sporen voor beide richtingen.
    lessons:
      - rotterdam-noord-tour
      - rotterdam-noord-first-train
      - rotterdam-noord-practice
      - rotterdam-noord-to-gouda
      - rotterdam-noord-experiment
      - rotterdam-noord-from-gouda
      - rotterdam-noord-left-track
      - rotterdam-noord-on-sight
      - rotterdam-noord-left-from-gouda
      - rotterdam-noord-left-from-rotterdam
      - rotterdam-noord-yard-practice
      - rotterdam-noord-switching-out
      - rotterdam-noord-failures
      - rotterdam-noord-examination
      - rotterdam-noord-gouda
      - rotterdam-noord-hillegersberg
