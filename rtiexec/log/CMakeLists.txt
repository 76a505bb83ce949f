pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3)

# The rti command takes the same names, and needs no SQLite for them.
add_library(rtiexec_log_level STATIC level.c)
target_include_directories(rtiexec_log_level PUBLIC ..)
target_link_libraries(rtiexec_log_level PUBLIC rti_base)

add_library(rtiexec_log STATIC batch.c file.c log.c rows.c schema.c sql.c store.c)
target_link_libraries(rtiexec_log
    PUBLIC rtiexec_log_level rti_config PkgConfig::SQLITE PRIVATE Threads::Threads)
