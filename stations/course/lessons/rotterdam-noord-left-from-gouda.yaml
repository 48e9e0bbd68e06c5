format: 1
title: {en: Left track into the yard, nl: Over links het emplacement op}
about:
  en: Two goods trains come from Gouda by line a, call in the yard and leave by line e. The timetable is invented.
  nl: >-
    Twee goederentreinen komen van Gouda over spoor a, doen het emplacement aan en vertrekken over spoor e. De
    dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "15:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45031,goods,420,a,15:00:01,3,15:09,15:12,e
  45033,goods,400,a,15:13,4,15:22,15:25,e
lesson:
  post: T
  stage: special-moves
  goal:
    en: Take trains from line a onto tracks 3 and 4, and send both out by line e.
    nl: Neem treinen van spoor a op de sporen 3 en 4, en laat beide over spoor e vertrekken.
  before:
    - title: {en: "The same knobs, the other side", nl: "Dezelfde knoppen, de andere kant"}
      text:
        en: >-
          Line a leads straight into the yard, without track 1. So knob 71 goes to the left this time, and knob 16 to
          the right. The selectors are as before. Turn line e before you set the departure.
        nl: >-
          Spoor a komt rechtstreeks op het emplacement uit, zonder spoor 1. Knop 71 gaat nu dus naar links, en knop 16
          naar rechts. De keuzeknoppen blijven dezelfde. Keer spoor e voordat u de uitrijweg instelt.
      show: [stelknop 71, stelknop 72, stelknop 16, stelknop 1]
  after:
    - ask: direction
