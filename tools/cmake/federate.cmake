# add_federate(NAME file...)
# A program that uses only the public headers and the shared library. It is installed in
# libexec/escapement, where `rti run` finds it by its bare name.
function(add_federate name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE rti_shared)
    file(RELATIVE_PATH libraries
        ${CMAKE_INSTALL_FULL_LIBEXECDIR}/escapement ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(${name} PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
    add_dependencies(escapement ${name})
    install(TARGETS ${name} DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/escapement)
endfunction()

# add_model_text(NAME SYMBOL FILE)
# Builds the text of the file into a model as `const char SYMBOL[]`, and installs the file in
# share/escapement/federates/NAME.
function(add_model_text name symbol path)
    file(READ ${path} bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}_${symbol}.c)
    file(CONFIGURE OUTPUT ${source} CONTENT "const char ${symbol}[] = {${bytes}0};\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    target_sources(${name} PRIVATE ${source})
    install(FILES ${path} DESTINATION ${CMAKE_INSTALL_DATADIR}/escapement/federates/${name})
endfunction()

# add_model(NAME FOM file SOURCES file...)
# A federate on the model kernel, which `rti run` knows by its name. The text of the FOM is built in
# as `const char model_fom[]`, and the file is installed for those who subscribe.
function(add_model name)
    cmake_parse_arguments(PARSE_ARGV 1 model "" "FOM" "SOURCES")
    add_federate(${name} ${model_SOURCES})
    add_model_text(${name} model_fom ${model_FOM})
    target_link_libraries(${name} PRIVATE rti_sim_shared)
    # A digest is the same on every processor only if each product is rounded before it is added.
    target_compile_options(${name} PRIVATE -ffp-contract=off)
    set_property(GLOBAL APPEND PROPERTY ESCAPEMENT_MODELS ${name})
endfunction()
