get_property(models GLOBAL PROPERTY ESCAPEMENT_MODELS)

foreach(name formulas optimism run stepping table)
    add_check_test(models_${name} SOURCES ${name}.c LIBRARIES test_runs
        PROGRAMS rti rtiexec ${models})
endforeach()

list(JOIN models " " model_names)
target_compile_definitions(test_models_table PRIVATE MODEL_NAMES="${model_names}")
