add_library(test_factory_support STATIC maze.c run.c)
target_link_libraries(test_factory_support PUBLIC test_runs)

add_executable(factory_auditor auditor.c $<TARGET_OBJECTS:factory>)
target_link_libraries(factory_auditor PRIVATE Escapement::sim m)
target_link_options(factory_auditor PRIVATE
    LINKER:--wrap=rti_sim_main_sized,--wrap=rti_forecast_add,--wrap=rti_lp_schedule_at)
set_target_properties(factory_auditor PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

foreach(part network_file rules structure theory)
    add_check_test(factory_${part} SOURCES ${part}.c LIBRARIES test_factory_support
        PROGRAMS factory)
endforeach()
add_check_test(factory_predictions SOURCES predictions.c LIBRARIES test_factory_support
    PROGRAMS factory factory_auditor)
add_check_test(factory_federates SOURCES federates.c LIBRARIES test_factory_support test_model_watcher
    PROGRAMS factory rti rtiexec)
