seinhuis_test(stations SOURCES control_table.cpp control_table_test.cpp inventory_test.cpp
  USES seinhuis_load_station seinhuis_local_drills)
