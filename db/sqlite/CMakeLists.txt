find_package(SQLite3 3.37 REQUIRED)
seinhuis_library(sqlite
  SOURCES buffered_log.cpp connection.cpp copy_table.cpp database_file.cpp file.cpp log_file.cpp
          mended_copy.cpp pool.cpp stray_rows.cpp
  HIDES SQLite::SQLite3)
