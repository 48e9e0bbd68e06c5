find_package(SQLite3 3.37 REQUIRED)
seinhuis_library(sqlite SOURCES buffered_log.cpp connection.cpp pool.cpp HIDES SQLite::SQLite3)
