format: 1
title: { en: One train over the crossing, nl: Eén trein over de overweg }
about:
  en: A train stands ready for Boxtel. Give your consent, close the barriers, and open them behind it.
  nl: Een trein staat klaar voor Boxtel. Verleen medewerking, sluit de bomen, en open ze achter de trein.
stations: [best]
seats: [Ovw]
start: "09:00"
timetable: one-train.csv
