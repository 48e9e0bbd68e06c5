find_package(OpenSSL 3 REQUIRED)
seinhuis_test(web SOURCES certificate_test.cpp raw_client.cpp site_test.cpp web_server_test.cpp
  USES seinhuis_site seinhuis_test_support seinhuis_web OpenSSL::SSL)
