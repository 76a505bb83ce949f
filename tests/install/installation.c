#include "installation.h"

#include "support/process.h"
#include "support/test.h"

#include <stdlib.h>

const char *shell(const char *script)
{
    struct outcome outcome = run_command(COMMAND("sh", "-e", "-c", script));
    ck_assert_msg(outcome.status == 0, "%s\n%.1500s%.1500s", script, outcome.out, outcome.err);
    return outcome.out;
}

void install(void)
{
    setenv("CMAKE", CMAKE_COMMAND, 1);
    setenv("CC", C_COMPILER, 1);
    setenv("SOURCE", SOURCE_DIR, 1);
    setenv("BUILD", BUILD_DIR, 1);
    unsetenv("DESTDIR");
    unsetenv("LD_LIBRARY_PATH");
    /* Naming the component spares the manifest of a real installation from this build. */
    shell("\"$CMAKE\" --install \"$BUILD\" --component Unspecified --prefix \"$PWD/prefix\"\n"
          "mv prefix 'moved prefix'");
}
