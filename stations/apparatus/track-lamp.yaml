about: A lamp on the tableau that burns while a section is occupied.
parameters:
  id: the lamp
  section: the section
optional:
  label: $section
  at: sectie $section

elements:
  lampje $id:
    {label: $label, at: $at, about: {en: section $section is occupied, nl: sectie $section is bezet}}

shows:
  lampje $id lit: sectie $section occupied
