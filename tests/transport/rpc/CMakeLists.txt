seinhuis_test(rpc SOURCES checked_call_test.cpp USES seinhuis_rpc seinhuis_text)
