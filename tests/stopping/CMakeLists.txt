set(kernel ${PROJECT_SOURCE_DIR}/librti/sim)

add_library(test_oracle STATIC oracle/formula.c oracle/long_sum.c oracle/world.c)
target_link_libraries(test_oracle PUBLIC test_support m)

add_check_test(stopping_sums SOURCES sums.c ${kernel}/stop/exact_sum.c LIBRARIES test_oracle)

add_library(test_conditions STATIC conditions.c ${kernel}/plan/parameters.c
    ${kernel}/condition/evaluate.c ${kernel}/condition/parse.c ${kernel}/condition/scanner.c
    ${kernel}/condition/stability.c)
target_link_libraries(test_conditions PUBLIC test_oracle rti_config)
foreach(name parser ranges stability)
    add_check_test(stopping_${name} SOURCES ${name}.c LIBRARIES test_conditions)
endforeach()

add_executable(sim_teller models/teller.c)
target_link_libraries(sim_teller PRIVATE Escapement::sim)
set_target_properties(sim_teller PROPERTIES
    OUTPUT_NAME teller RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_library(test_stops STATIC stops.c)
target_link_libraries(test_stops PUBLIC test_runs)
foreach(name flags paper scenes search tangles watching)
    add_check_test(stopping_${name} SOURCES ${name}.c LIBRARIES test_stops
        PROGRAMS rti rtiexec torus pucks sim_puppet sim_tangle sim_teller)
endforeach()
target_sources(test_stopping_search PRIVATE oracle/tale.c)
target_link_libraries(test_stopping_search PRIVATE test_oracle)
target_link_libraries(test_stopping_watching PRIVATE test_model_watcher)
