format: 1
title: {en: Your first train, nl: Uw eerste trein}
about:
  en: A stopping train waits at Heino. It calls at Raalte, and goes on to Nijverdal. The timetable is invented.
  nl: In Heino staat een stoptrein klaar. Hij stopt in Raalte en gaat door naar Nijverdal. De dienstregeling is verzonnen.
stations: [raalte]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7901,stopping,90,Hno,09:00:01,I,09:06,09:09,Nvd
lesson:
  post: T
  stage: first-train
  goal:
    en: Bring train 7901 in on track I, and send it on to Nijverdal.
    nl: Neem trein 7901 binnen op spoor I, en laat hem vertrekken naar Nijverdal.
  before:
    - idea: block-working
      text:
        en: You release Heino with window 18. Nijverdal's release frees your window 9.
        nl: U ontblokt Heino met venster 18. De ontblokking van Nijverdal maakt uw venster 9 vrij.
      show: [venster 18, venster 9]
    - title:
        en: The same four steps, twice
        nl: Twee keer dezelfde vier stappen
      text:
        en: >-
          1. Ask for the line, or release it.

          2. Lock the route with its crank, and clear the signal.

          3. When the whole train has passed, put everything back.

          4. Tell your neighbour, with the windows.

          You do this once to bring the train in, and once to send it on. The blue ring shows each step, and the coach
          adds the article of the station's regulation that it comes from.
        nl: >-
          1. Vraag of geef ontblokking.

          2. Leg de rijweg vast met het krukje, en zet het sein op veilig.

          3. Leg alles terug als de hele trein voorbij is.

          4. Meld het uw buurpost, met de vensters.

          Dat doet u eenmaal voor de aankomst, en eenmaal voor het vertrek. De blauwe ring wijst elke stap aan, en de
          coach noemt het artikel van het bedieningsvoorschrift erbij.
      area: apparatus
  after:
    - ask: block-working
    - ask: putting-back
