format: 1
title: {en: Your first train at Best, nl: Uw eerste trein in Best}
about:
  en: A stopping train is on its way from Boxtel to Eindhoven. The timetable is invented.
  nl: Er is een stoptrein onderweg van Boxtel naar Eindhoven. De dienstregeling is verzonnen.
stations: [best]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3601,stopping,120,Btl,09:00:01,II,09:05,09:07,Ehv
lesson:
  post: T
  stage: first-train
  goal:
    en: Bring train 3601 in on track II, and send it on to Eindhoven.
    nl: Neem trein 3601 binnen op spoor II, en laat hem vertrekken naar Eindhoven.
  before:
    - idea: automatic-block
      text:
        en: That announcement is the bell, with the lamp “Akd tr v. Btl”.
        nl: Die aankondiging is de schel, met het lampje “Akd tr v. Btl”.
      show: [schel akd, lampje akd-v-btl]
    - idea: consent
      text:
        en: A bell announces this train to the keeper too, so you need not ask.
        nl: Ook bij de wachter kondigt een schel deze trein aan, dus u hoeft niets te vragen.
      show: [venstertje medewerking-v-btl, overweg 48.677]
    - title: {en: Room to overshoot, nl: Ruimte om door te schieten}
      text:
        en: >-
          The train will stop short of your own crossing, and yet you close it for the arrival. If the driver brakes too
          late, the train then slides onto a closed crossing.
        nl: >-
          De trein stopt vóór uw eigen overweg, en toch sluit u die voor de aankomst. Remt de machinist te laat, dan schiet
          de trein door tot op een gesloten overweg.
      show: [sein 12, overweg 49.400]
  after:
    - ask: automatic-block
    - ask: route-locking
