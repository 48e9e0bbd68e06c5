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
