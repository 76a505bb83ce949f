get_property(models GLOBAL PROPERTY ESCAPEMENT_MODELS)

add_check_test(rti_help SOURCES help.c PROGRAMS rti ${models})
add_check_test(rti_run SOURCES run.c shells.c PROGRAMS rti rtiexec)
add_check_test(rti_run_file SOURCES run_file.c PROGRAMS rti rtiexec)
add_check_test(rti_run_program SOURCES run_program.c shells.c PROGRAMS rti rtiexec)
add_check_test(rti_run_stop SOURCES run_stop.c shells.c PROGRAMS rti rtiexec)
add_check_test(rti_script SOURCES script.c PROGRAMS rti rtiexec)
add_check_test(rti_script_file SOURCES script_file.c PROGRAMS rti rtiexec)
add_check_test(scripts SOURCES scripts.c PROGRAMS rti rtiexec)

get_target_property(rti_definitions rti COMPILE_DEFINITIONS)
target_compile_definitions(test_rti_run PRIVATE ${rti_definitions})
