#include "shells.h"

#include "support/scratch.h"
#include "support/test.h"

#include <stdio.h>
#include <sys/stat.h>

void write_shells(const char *a, const char *b)
{
    write_file("a.sh", a);
    write_file("b.sh", b);
    write_file("federation.json", "{\"federation\": \"shells\", \"federates\": ["
                                  "{\"name\": \"a\", \"command\": [\"sh\", \"a.sh\"]},"
                                  "{\"name\": \"b\", \"command\": [\"sh\", \"b.sh\"]}]}");
    ck_assert_int_eq(mkfifo("gate", 0600), 0);
}

void write_shell_model(int federates, const char *script)
{
    char text[2000];
    int length = snprintf(text, sizeof text,
                          "#!/bin/sh\n"
                          "case $1 in\n"
                          "--describe-options) echo '  --sync METHOD'; exit;;\n"
                          "--check) printf '<%%s>' \"$@\" >>checks; echo federates: %d; exit;;\n"
                          "esac\n"
                          "%s\n",
                          federates, script);
    ck_assert_int_lt(length, sizeof text);
    write_program("model", text);
    ck_assert_int_eq(mkfifo("gate", 0600), 0);
}

void write_program(const char *path, const char *text)
{
    write_file(path, text);
    ck_assert_int_eq(chmod(path, 0700), 0);
}
