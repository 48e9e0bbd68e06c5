seinhuis_library(timetable
  SOURCES read.cpp sheet.cpp time_of_day.cpp timetable.cpp
  HIDES seinhuis_text)
