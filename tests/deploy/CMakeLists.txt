foreach(way IN ITEMS tree packages)
  add_test(NAME InstalledTest.${way}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed ${way} ${PROJECT_BINARY_DIR})
  set_tests_properties(InstalledTest.${way} PROPERTIES LABELS script TIMEOUT 600)
endforeach()
