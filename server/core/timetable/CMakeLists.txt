seinhuis_library(timetable
  SOURCES read.cpp sheet.cpp time_of_day.cpp timetable.cpp
  USES seinhuis_csv
  HIDES seinhuis_text)
