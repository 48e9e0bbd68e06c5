about: A signal that follows its control, and that no train puts back.
parameters:
  id: the signal
  control: the control that clears it

shows:
  sein $id proceed: $control reversed
