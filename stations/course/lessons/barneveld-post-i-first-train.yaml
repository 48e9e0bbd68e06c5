format: 1
title: {en: In and out on command, nl: Op opdracht binnen en weg}
about:
  en: >-
    One stopping train comes from Amersfoort, and then one leaves for it. The dispatcher rings before each command. The
    timetable is invented.
  nl: >-
    Er komt een stoptrein van Amersfoort, en daarna vertrekt er een daarheen. De treindienstleider wekt u voor elke
    opdracht. De dienstregeling is verzonnen.
stations: [barneveld]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3651,stopping,120,b,09:00:01,1,09:07,09:08,Sto
  3652,stopping,120,Sto,09:06,2,09:12,09:14,a
lesson:
  post: I
  stage: first-train
  goal:
    en: Let train 3651 in onto track 1 and train 3652 out from track 2, and give each command back.
    nl: Laat trein 3651 binnen op spoor 1 en trein 3652 vertrekken van spoor 2, en geef elke opdracht terug.
  before:
    - title: {en: An arrival from line b, nl: Een aankomst van spoor b}
      text:
        en: >-
          Window 18 turns white. Bolt the points, pull the route's slide 18, and then slide 16, which clears signal 719.
          The bell rings while the train comes in. When it stops ringing, the route is released.
        nl: >-
          Venster 18 wordt wit. Grendel de wissels, trek rijwegtrekker 18 uit en dan trekker 16, die sein 719 op veilig
          zet. De schel gaat terwijl de trein binnenkomt. Zwijgt hij, dan is de rijweg vrij.
      show: [venster 18, trekker 18, trekker 16, schel aank]
    - title: {en: A departure to line a, nl: Een vertrek naar spoor a}
      text:
        en: >-
          Window 3 turns white. Pull slide 3, and lever B2 is free once the white lamp “Sein B2” shows the first block
          clear. Give the command back with 3 and 3b together: 3b tells the dispatcher that track 2 is empty again.
        nl: >-
          Venster 3 wordt wit. Trek trekker 3 uit; handel B2 kan om zodra het witte lampje “Sein B2” meldt dat het
          eerste blok vrij is. Geef de opdracht terug met 3 en 3b samen: 3b meldt de treindienstleider dat spoor 2 weer
          vrij is.
      show: [venster 3, venster 3b, trekker 3, lampje sein-b2]
  after:
    - ask: station-block
