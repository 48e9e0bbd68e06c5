about: A lamp on the tableau that burns while a section is occupied.
parameters:
  id: the lamp
  section: the section
optional:
  label: $section
  at: sectie $section

elements:
  lampje $id:
    {label: $label, at: $at, about: {en: this stretch of track is occupied, nl: dit stuk spoor is bezet}}

shows:
  lampje $id lit: sectie $section occupied
