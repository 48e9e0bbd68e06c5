find_package(SQLite3 REQUIRED)
seinhuis_test(journal
  SOURCES backup_test.cpp crash_test.cpp delete_test.cpp disk_test.cpp faulty_disk.cpp open_test.cpp
          read_test.cpp reserve_test.cpp verify_test.cpp write_test.cpp
  USES seinhuis_journal seinhuis_sqlite seinhuis_test_support SQLite::SQLite3)
