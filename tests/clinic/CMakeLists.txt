add_library(test_clinic_support STATIC run.c)
target_link_libraries(test_clinic_support PUBLIC test_runs)

foreach(part rules theory)
    add_check_test(clinic_${part} SOURCES ${part}.c LIBRARIES test_clinic_support PROGRAMS clinic)
endforeach()
add_check_test(clinic_federates SOURCES federates.c LIBRARIES test_clinic_support test_model_watcher
    PROGRAMS clinic rti rtiexec)

set(model ${PROJECT_SOURCE_DIR}/federates/clinic)
add_check_test(clinic_placement SOURCES placement.c ${model}/placement.c ${model}/tree.c)
target_include_directories(test_clinic_placement PRIVATE ${PROJECT_SOURCE_DIR}/federates)
