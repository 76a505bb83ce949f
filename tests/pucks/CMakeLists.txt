add_library(test_pucks_support STATIC referee.c run.c)
target_link_libraries(test_pucks_support PUBLIC test_runs)

foreach(part physics settings shots)
    add_check_test(pucks_${part} SOURCES ${part}.c LIBRARIES test_pucks_support PROGRAMS pucks)
endforeach()
add_check_test(pucks_federates SOURCES federates.c LIBRARIES test_pucks_support test_model_watcher
    PROGRAMS pucks rti rtiexec)
