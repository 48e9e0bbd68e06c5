find_package(SQLite3 REQUIRED)
seinhuis_test(journal
  SOURCES disk_test.cpp faulty_disk.cpp open_test.cpp read_test.cpp verify_test.cpp write_test.cpp
  USES seinhuis_journal seinhuis_sqlite seinhuis_test_support SQLite::SQLite3)
