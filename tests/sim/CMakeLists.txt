set(test_bin ${PROJECT_BINARY_DIR}/tests/bin)

# The tests of the shipped models use this too.
add_library(test_runs STATIC runs.c)
target_link_libraries(test_runs PUBLIC test_support m PRIVATE PkgConfig::CJSON)
target_compile_definitions(test_runs PUBLIC TEST_BIN_DIR="${test_bin}")
add_library(test_model_watcher STATIC watcher.c)
target_link_libraries(test_model_watcher PUBLIC test_runs rti_client)

foreach(model puppet tangle)
    add_executable(sim_${model} models/${model}.c)
    target_link_libraries(sim_${model} PRIVATE Escapement::sim)
    set_target_properties(sim_${model} PROPERTIES
        OUTPUT_NAME ${model} RUNTIME_OUTPUT_DIRECTORY ${test_bin})
endforeach()
target_sources(sim_tangle PRIVATE models/tangle_main.c)

foreach(name by_hand configure events faults memory optimism publishing self_check step_sizes tangles)
    add_check_test(sim_${name} SOURCES ${name}.c LIBRARIES test_runs
        PROGRAMS rti rtiexec phold sim_puppet sim_tangle)
endforeach()
target_link_libraries(test_sim_publishing PRIVATE test_model_watcher)

set(kernel ${PROJECT_SOURCE_DIR}/librti/sim)
add_check_test(sim_agenda SOURCES agenda.c ${kernel}/engine/agenda.c)
add_check_test(sim_window SOURCES window.c ${kernel}/methods/window.c LIBRARIES m)
add_check_test(sim_rollbacks SOURCES rollbacks.c models/tangle.c $<TARGET_OBJECTS:rti_sim_objects>
    LIBRARIES rti_shared rti_config PkgConfig::CJSON m)
add_check_test(sim_random SOURCES random.c ${kernel}/random.c LIBRARIES m)

add_check_test(sim_symbols SOURCES symbols.c LIBRARIES test_runs
    PROGRAMS rti_sim_shared rti_sim_static)
target_compile_definitions(test_sim_symbols PRIVATE NM_COMMAND="${CMAKE_NM}"
    SHARED_LIBRARY="$<TARGET_FILE:rti_sim_shared>" STATIC_LIBRARY="$<TARGET_FILE:rti_sim_static>")
