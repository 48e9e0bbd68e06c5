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
          You report the train in with three windows: 12, 11b and 11. Window 11 then stays blocked until post I has seen
          this train leave. Meanwhile it holds slide 11, so that Stroe's next train cannot enter track 2. We have
          assumed that lock: the regulation names none.
        nl: >-
          U meldt de trein terug met drie vensters: 12, 11b en 11. Venster 11 blijft dan bediend tot post I deze trein
          heeft zien vertrekken. Zolang houdt het trekker 11 vast, zodat de volgende trein van Stroe niet op spoor 2 kan
          komen. Die sluiting hebben wij aangenomen: het voorschrift noemt er geen.
      show: [venster 11, venster 11b, venster 12]
    - idea: direction
      text:
        en: >-
          For each departure, first pull its slide, take line a with “vertr. n. Amf sp a”, and only then give the
          command. A red lamp means that Amersfoort has the line.
        nl: >-
          Trek voor elk vertrek eerst de trekker uit, neem de rijrichting met “vertr. n. Amf sp a”, en geef dan pas de
          opdracht. Brandt het rode lampje, dan heeft Amersfoort spoor a.
      show: [knop vertr-n-amf-sp-a, lampje tr-n-amf-sp-a]
  after:
    - ask: direction
