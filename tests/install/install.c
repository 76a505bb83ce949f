/* Each test installs, moves the installation to a path with a space, and uses it from there. */
#include "base/array.h"
#include "examples/battle.h"
#include "examples/lines.h"
#include "installation.h"
#include "support/scratch.h"
#include "support/test.h"

static const char rti[] = "moved prefix/" INSTALL_BINDIR "/rti";

START_TEST(the_installed_programs_run_the_installed_federations)
{
    static const char platforms[] =
        "moved prefix/" INSTALL_DATADIR "/escapement/platforms/federation.json";
    static const char stepped[] =
        "moved prefix/" INSTALL_DATADIR "/escapement/examples/stepped/federation.json";
    install();
    assert_relayed(run_command(COMMAND(rti, "run", platforms)), "observer", battle_account);
    assert_contains(run_command(COMMAND(rti, "run", stepped)).out, "at 5 s, hare is at 100 m");
    assert_contains(run_command(COMMAND(rti, "run", "torus", "--federates", "2")).out,
                    "conservative on 2 federates");
    shell("test -s 'moved prefix/" INSTALL_DATADIR "/escapement/federates/torus/torus.xml'");

    const char *libraries = shell("find 'moved prefix' -type f -perm -u+x -exec ldd {} +");
    assert_contains(libraries, "librti.so");
    ck_assert_msg(!strstr(libraries, BUILD_DIR), "the build is still used: %s", libraries);
}
END_TEST

/* Each makes the programs `shared` and `static`. eval reads the spaces that pkg-config escapes. */
static const char *const builds[] = {
    "\"$CMAKE\" -S \"$SOURCE/tests/install/consumer\" -B . "
    "  -DCMAKE_PREFIX_PATH=\"$PWD/moved prefix\"\n"
    "\"$CMAKE\" --build .",

    "export PKG_CONFIG_PATH=\"$PWD/moved prefix/" INSTALL_LIBDIR "/pkgconfig\"\n"
    "cp \"$SOURCE/examples/stepped/stepped.c\" .\n"
    "eval \"$CC stepped.c -o shared $(pkg-config --cflags --libs rti)\"\n"
    "eval \"$CC stepped.c -o static $(pkg-config --cflags rti)"
    "  -Wl,-Bstatic $(pkg-config --static --libs rti) -Wl,-Bdynamic\"",
};

START_TEST(an_example_builds_and_runs_with_either_library)
{
    install();
    shell(builds[_i]);
    assert_contains(shell("ldd shared"), "moved prefix");
    ck_assert_ptr_null(strstr(shell("ldd static"), "librti"));

    shell("cp \"$SOURCE/examples/stepped/cars.xml\" .");
    write_file("federation.json",
               "{\"federation\": \"cars\", \"fom\": [\"cars.xml\"], \"federates\": ["
               " {\"name\": \"a\", \"command\": [\"./shared\", \"a\", \"1\"]},"
               " {\"name\": \"b\", \"command\": [\"./static\", \"b\", \"3\"]}]}");
    struct outcome run = run_command(COMMAND(rti, "run", "federation.json"));
    ck_assert_msg(run.status == 0, "%.2000s", run.err);
    assert_contains(run.out, "at 5 s, a is at 5 m");
    assert_contains(run.out, "at 5 s, b is at 15 m");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_installed_programs_run_the_installed_federations);
    tcase_add_loop_test(tests, an_example_builds_and_runs_with_either_library, 0,
                        ARRAY_LENGTH(builds));
}
