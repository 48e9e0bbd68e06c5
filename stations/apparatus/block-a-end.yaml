about: One end of a single line under block system A. Both ends obey these same rules.
parameters:
  post: this end
  line: the line
  blok: free while this end may send
  enkelspoor: blocked to release the other end
  voorbijgang: free while a train is coming
  far: the other end, whose three windows follow
  far-blok: its blokvenster
  far-enkelspoor: its enkelspoorvenster
  far-voorbijgang: its voorbijgangsvenster
  exit-normal: true while no route or signal onto the line is set
  entry-normal: true while no route or signal from the line is set
optional:
  sper: []          # The window that the arriving train frees.
  sent-with: []     # Further windows that are blocked behind a departure.

blocks:
  - venster $enkelspoor
  - venster $blok,$enkelspoor,$sent-with
  - venster $voorbijgang,$sper

rules:
  - when: block venster $enkelspoor
    needs: ["venster $blok,$voorbijgang blocked", $exit-normal]
    because:
      en: a single line is released only while nothing is coming or about to go
      nl: enkelspoor wordt alleen ontblokt als er niets komt of gaat vertrekken
    do: free $far venster $far-blok
    send: {to: $far, meaning: release, line: $line}
  - when: block venster $blok,$enkelspoor,$sent-with
    needs: $exit-normal
    because:
      en: the exit must be restored before the train is reported sent
      nl: de uitrijweg moet terug zijn voordat de trein wordt afgemeld
    do: free $far venster $far-voorbijgang
    send: {to: $far, meaning: train-sent, line: $line}
  - when: block venster $voorbijgang,$sper
    needs: $entry-normal
    because:
      en: the entry must be restored before the train is reported in
      nl: de inrijweg moet terug zijn voordat de trein wordt teruggemeld
    do: [free venster $enkelspoor, free $far venster $far-enkelspoor]
    send: {to: $far, meaning: train-arrived, line: $line}
