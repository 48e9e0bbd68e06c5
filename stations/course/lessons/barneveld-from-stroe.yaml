format: 1
title: {en: From Stroe to Amersfoort, nl: Van Stroe naar Amersfoort}
about:
  en: The other way, you bring the train in yourself and post I lets it out. The timetable is invented.
  nl: In de andere richting neemt u de trein zelf binnen en laat post I hem vertrekken. De dienstregeling is verzonnen.
stations: [barneveld]
start: "09:20"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3602,stopping,120,Sto,09:20:01,2,09:26,09:29,a
lesson:
  post: T
  stage: first-train
  goal:
    en: Bring train 3602 in on track 2, take line a, and command its departure.
    nl: Neem trein 3602 binnen op spoor 2, neem spoor a en geef opdracht voor het vertrek.
  before:
    - title: {en: The distant has its own lever, nl: Het voorsein heeft een eigen handel}
      text:
        en: >-
          After entry signal D2 you pull slide 8, which frees lever D2v for the distant. The distant clears last and
          goes back first, so it never promises more than the entry signal gives.
        nl: >-
          Na inrijsein D2 trekt u trekker 8 uit, die handel D2v van het voorsein vrijmaakt. Het voorsein komt als
          laatste veilig en gaat als eerste terug, zodat het nooit meer belooft dan het inrijsein toont.
      show: [handel D2, trekker 8, handel D2v]
    - title: {en: A window that remembers, nl: Een venster dat onthoudt}
      text:
        en: >-
          You report the train in with three windows: 12, 11b and 11. Window 11 then stays blocked, and keeps the next
          train from Stroe off track 2 until post I has seen this one leave.
        nl: >-
          U meldt de trein terug met drie vensters: 12, 11b en 11. Venster 11 blijft dan bediend, en houdt de volgende
          trein van Stroe van spoor 2 tot post I deze heeft zien vertrekken.
      show: [venster 11, venster 11b, venster 12]
    - idea: direction
      text:
        en: >-
          You take line a for each train with this button, before you give the command. A red lamp means that Amersfoort
          has it.
        nl: >-
          U neemt spoor a voor elke trein met deze knop, voordat u de opdracht geeft. Brandt het rode lampje, dan heeft
          Amersfoort het.
      show: [knop vertr-n-amf-sp-a, lampje tr-n-amf-sp-a]
  after:
    - ask: direction
