get_property(models GLOBAL PROPERTY ESCAPEMENT_MODELS)

foreach(name formulas optimism run stepping table)
    add_check_test(models_${name} SOURCES ${name}.c LIBRARIES test_runs
        PROGRAMS rti rtiexec ${models})
endforeach()

list(JOIN models " " model_names)
target_compile_definitions(test_models_table PRIVATE MODEL_NAMES="${model_names}")

# The table is the longest test, and mostly waits. So its three parts run side by side.
foreach(part 1 2)
    add_test(NAME models_table_${part} COMMAND test_models_table)
    set_tests_properties(models_table_${part} PROPERTIES ENVIRONMENT TABLE_PART=${part} TIMEOUT 600)
endforeach()
