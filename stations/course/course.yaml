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
