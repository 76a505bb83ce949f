add_library(test_life_support STATIC board.c)
target_link_libraries(test_life_support PUBLIC test_runs)

add_check_test(life_rules SOURCES rules.c LIBRARIES test_life_support PROGRAMS life)
add_check_test(life_federates SOURCES federates.c LIBRARIES test_life_support test_model_watcher
    PROGRAMS life rti rtiexec)
