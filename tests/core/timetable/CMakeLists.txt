seinhuis_test(timetable SOURCES timetable_test.cpp USES seinhuis_timetable)
