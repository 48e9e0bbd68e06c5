about: The knob of electric points, which cannot be turned under a train.
parameters:
  id: the knob
  sections: the sections of its points
  about: what it works
optional:
  label: ""
  group: ""

elements:
  stelknop $id: {label: $label, purpose: points, about: $about, group: $group}

rules:
  - when: set stelknop $id
    needs: sectie $sections clear
    because: {en: occupied points cannot be thrown, nl: een bezet wissel kan niet worden omgelegd}
