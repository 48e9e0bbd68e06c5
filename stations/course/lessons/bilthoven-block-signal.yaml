format: 1
title: {en: From Den Dolder to Utrecht, nl: Van Den Dolder naar Utrecht}
about:
  en: >-
    The other way you work two blocks in a row, because signal C stands a kilometre beyond your exit signal. The
    timetable is invented.
  nl: >-
    In de andere richting bedient u twee blokken achter elkaar, want een kilometer voorbij uw uitrijsein staat sein C.
    De dienstregeling is verzonnen.
stations: [bilthoven]
start: "09:15"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3602,stopping,120,Dld-hoofd,09:15:01,II,09:20,09:22,Gro
lesson:
  post: T
  stage: first-train
  goal:
    en: Bring train 3602 in on track II, and pass it by signals B2 and C to Groenekan.
    nl: Neem trein 3602 binnen op spoor II en laat hem langs de seinen B2 en C naar Groenekan gaan.
  before:
    - idea: block-signal
      text: {en: Here that signal is C. You work it with crank 1., nl: Hier is dat sein C. U bedient het met krukje 1.}
      show: [sein B2, sein C, krukje 1]
    - title: {en: You are your own neighbour, nl: U bent uw eigen buurpost}
      text:
        en: >-
          From B2 to C, both ends of the block are yours. So you release yourself: blocking 2 and 3 frees window 4, for
          signal B2. Beyond C it is Groenekan who releases, and that frees window 1. Bell B2 reminds you that a train
          has passed and B2 must go back.
        nl: >-
          Van B2 tot C zijn beide einden van het blok van u. U ontblokt dus uzelf: met 2 en 3 maakt u venster 4 vrij,
          voor sein B2. Voorbij C ontblokt Groenekan, en dan komt venster 1 vrij. Schel B2 herinnert u eraan dat er een
          trein voorbij is en B2 terug moet.
      show: [venster 2, venster 3, venster 4, venster 1, schel B2]
  after:
    - ask: block-signal
