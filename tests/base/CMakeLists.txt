foreach(name address bitset buffer frame grid heap list logical_time map pool status suggest
             text time_key timeline)
    add_check_test(base_${name} SOURCES ${name}.c LIBRARIES m)
endforeach()
