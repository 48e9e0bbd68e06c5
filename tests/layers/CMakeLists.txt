add_test(NAME LayersTest.EachRuleCanFail COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/breaches)
set_tests_properties(LayersTest.EachRuleCanFail PROPERTIES LABELS script)
